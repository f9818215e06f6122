"""Starts the JVM, and carries paths, options and errors between it and Python."""

from __future__ import annotations

import contextlib
import os
import pathlib
import shlex
import threading
from typing import Any, Iterator, Mapping, Sequence, Union

import jpype  # type: ignore

FilePath = Union[str, "os.PathLike[str]"]
Value = Union[str, int, float, bool, "os.PathLike[str]", Sequence[Union[str, float]]]

_STARTING = threading.Lock()


class MeshError(Exception):
    """A file or a mesh was refused. The message names the file, the place and the cause."""


class BadInput(MeshError):
    """A file, a mesh or a request is faulty."""


class TargetLimit(MeshError):
    """The mesh is sound, but the target cannot hold it."""


class FileAccess(MeshError):
    """The operating system could not read or write."""


class LossRefused(MeshError):
    """strict=True would not accept a loss or a guess."""


class OutOfMemory(MeshError):
    """The Java heap is too small; MESHCONV_OPTS=-Xmx8g sets another size."""


_ERRORS = {
    "BadInputException": BadInput,
    "TargetLimitException": TargetLimit,
    "FileAccessException": FileAccess,
    "LossRefusedException": LossRefused,
    "MemoryException": OutOfMemory,
}


def jars() -> list[str]:
    """The archive's jars, and those that MESHCONV_CLASSPATH adds."""
    home = pathlib.Path(os.environ.get("MESHCONV_HOME") or pathlib.Path(__file__).resolve().parents[3])
    own = sorted(str(jar) for jar in (home / "lib").glob("*.jar"))
    if not own:
        raise ImportError(f"meshconv's jars are not in {home / 'lib'}; set MESHCONV_HOME to the unpacked archive")
    return own + [jar for jar in os.environ.get("MESHCONV_CLASSPATH", "").split(os.pathsep) if jar]


def _support_jar() -> list[str]:
    """Debian's JPype does not find its own jar, which that system keeps with all others."""
    beside = pathlib.Path(jpype.__file__).parents[1] / "org.jpype.jar"
    debians = pathlib.Path("/usr/share/java/org.jpype.jar")
    return [str(debians)] if debians.exists() and not beside.exists() else []


def java(name: str) -> Any:
    """A class of meshconv, such as "model.Mesh". The first call starts the JVM, unless one runs."""
    with _STARTING:
        if not jpype.isJVMStarted():
            options = ["-XX:+UseSerialGC", "-XX:MaxRAMPercentage=70", "--enable-native-access=ALL-UNNAMED", "-Djava.awt.headless=true"]
            options += shlex.split(os.environ.get("MESHCONV_OPTS", ""))
            jpype.startJVM(*options, classpath=jars() + _support_jar(), convertStrings=False, interrupt=False)
        try:
            jpype.JClass("org.meshconv.convert.MeshConv")
        except TypeError:
            # The program has started a JVM of its own.
            for jar in jars():
                jpype.addClassPath(jar)
    return jpype.JClass("org.meshconv." + name)


def path(file: FilePath) -> Any:
    """The JVM does not follow os.chdir, so it gets whole paths."""
    return jpype.JClass("java.io.File")(os.path.abspath(file)).toPath()


def converter(options: Mapping[str, Value]) -> Any:
    """A MeshConv with these options. A list repeats one, and a tuple is joined with commas."""
    made = java("convert.MeshConv").create()
    for name, value in options.items():
        for each in value if isinstance(value, list) else [value]:
            if name in ("merge", "like"):
                each = os.path.abspath(str(each))
            if each is not False:
                made = made.option(name.replace("_", "-"), _text(each))
    return made


def _text(value: object) -> str:
    if isinstance(value, tuple):
        return ",".join(map(str, value))
    return "true" if value is True else str(value)


@contextlib.contextmanager
def translated() -> Iterator[None]:
    """Turns Java's exceptions into Python's."""
    refusal = java("model.MeshException")
    try:
        yield
    except refusal as error:
        message = str(error.getMessage())
        if error.hint().isPresent():
            message += f" (see the option {str(error.hint().get().option()).replace('-', '_')})"
        raise _ERRORS.get(str(error.getClass().getSimpleName()), MeshError)(message) from None
    except jpype.JClass("java.lang.IllegalArgumentException") as error:
        raise ValueError(str(error.getMessage())) from None
    except jpype.JClass("java.lang.OutOfMemoryError"):
        raise OutOfMemory("the mesh does not fit into the Java heap; set MESHCONV_OPTS=-Xmx8g or more") from None
