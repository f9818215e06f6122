The jars in lib that are not meshconv's own
===========================================

The folders beside this file hold the licences and notices that each jar carries. A jar under the
Apache License 2.0 that carries no copy of it is covered by the one in commons-cli.

<#list dependencyMap as entry>
<#assign project = entry.getKey()/>
${project.groupId}:${project.artifactId}:${project.version}
  ${project.name!project.artifactId}, ${project.url!"no address stated"}
  ${entry.getValue()?join("; or ")}

</#list>
Code of others within those jars
================================

hdf5-io holds a few classes of jhdf, https://jhdf.io
  MIT License; its text is in the folder hdf5-io

The hdf5 jars for each platform hold the HDF5 library, https://www.hdfgroup.org
  Copyright by The HDF Group and the Board of Trustees of the University of Illinois.
  Its BSD-style licence is in none of the jars; see https://www.hdfgroup.org/licenses

The javacpp jar for Windows holds Microsoft's Visual C++ and Universal C runtime libraries.
  Microsoft's terms for redistributing them are not in that jar.
