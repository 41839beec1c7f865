/** Travel times by road, from an OpenStreetMap extract or an OSRM server. Start at {@link RoadNetwork}. */
@NullMarked
package io.paperround.roads;

import org.jspecify.annotations.NullMarked;
