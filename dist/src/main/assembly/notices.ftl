Third-party software in Paperround
==================================

Each library is in lib/ as its authors published it, under the licence named here. Any licence text and notices that
came with it are inside its jar. Its source is at the address below, and on Maven Central.

<#list dependencyMap as entry>
<#assign library = entry.getKey()/>
${library.name!library.artifactId} (${library.groupId}:${library.artifactId}:${library.version})
    ${entry.getValue()?join("; ")}
<#if library.url??>
    ${library.url}
</#if>

</#list>
