"""Writes arrays through the plug-in filters of h5py and hdf5plugin, each beside a plain twin."""
import sys

import h5py
import hdf5plugin
import numpy as np

READ = {
    "plain": {},
    "lzf": dict(compression="lzf"),
    "lzf shuffled and summed": dict(compression="lzf", shuffle=True, fletcher32=True),
    "lz4": hdf5plugin.LZ4(),
    "lz4 in blocks": hdf5plugin.LZ4(nbytes=1000),
    "lz4 summed": dict(fletcher32=True, **hdf5plugin.LZ4()),
    "bitshuffle": hdf5plugin.Bitshuffle(cname="none"),
    "bitshuffle in blocks": hdf5plugin.Bitshuffle(nelems=40, cname="none"),
    "bitshuffle lz4": hdf5plugin.Bitshuffle(cname="lz4"),
    "bitshuffle lz4 in blocks": hdf5plugin.Bitshuffle(nelems=40, cname="lz4"),
}
REFUSED = {"blosc": hdf5plugin.Blosc(), "bzip2": hdf5plugin.BZip2()}

random = np.random.default_rng(1)
with h5py.File(sys.argv[1], "w") as file:
    for dtype in ("i1", ">i2", "<i4", "<f8"):
        for chunk in (5, 64, 1001, 2048, 10007):
            values = np.concatenate([np.arange(9000) // 7, np.zeros(5000), random.integers(-99, 99, 7000)])
            group = file.create_group(f"read/{dtype} {chunk}")
            for name, filters in READ.items():
                group.create_dataset(name, data=values.astype(dtype), chunks=(chunk,), **filters)
    for name, filters in REFUSED.items():
        file.create_dataset("refused/" + name, data=np.zeros(9000), **filters)
