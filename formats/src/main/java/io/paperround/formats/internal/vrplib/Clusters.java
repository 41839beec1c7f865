package io.paperround.formats.internal.vrplib;

import io.paperround.formats.internal.Faults;
import io.paperround.internal.MessageNumbers;
import java.util.Set;

/** The towns of a clustered file. Each is listed as its number, its nodes and -1. */
final class Clusters {
    private final int[] townOf;
    private final int[] firstNode;

    Clusters(VrplibText file, int nodes, Set<Integer> depots, Faults faults) {
        Section section = file.section("GVRP_SET_SECTION");
        int listed = 0;
        for (int index = 0; index < section.size(); index++) {
            listed += section.at(index) == -1 ? 1 : 0;
        }
        int towns = file.count("GVRP_SETS", nodes, listed);
        townOf = new int[nodes + 1];
        firstNode = new int[towns + 1];
        int town = 0;
        for (int index = 0; index < section.size(); index++) {
            double number = section.at(index);
            String fault = null;
            if (town == 0) {
                town = (int) number;
                if (!NodeTable.isNumbered(number, towns) || firstNode[town] != 0) {
                    fault = "Number the sets from 1 to " + towns + ", each once, and end each with -1";
                }
            } else if (number == -1) {
                town = 0;
            } else if (!NodeTable.isNumbered(number, nodes)
                    || depots.contains((int) number)
                    || townOf[(int) number] != 0) {
                fault = "A set may hold nodes from 1 to " + nodes + ", but not the depot or a node of another set";
            } else {
                townOf[(int) number] = town;
                firstNode[town] = firstNode[town] == 0 ? (int) number : firstNode[town];
            }
            if (fault != null) {
                throw faults.fatal(section.lineAt(index), null, MessageNumbers.number(number), fault);
            }
        }
        for (int node = 1; node <= nodes; node++) {
            if (townOf[node] == 0 && !depots.contains(node)) {
                faults.add(section.line, null, null, "Node " + node + " is in no set; add it to one");
            }
        }
        for (int set = 1; set <= towns; set++) {
            if (firstNode[set] == 0) {
                faults.add(section.line, null, null, "Set " + set + " of " + towns + " has no nodes; list them");
            }
        }
        faults.throwIfAny();
    }

    int count() {
        return firstNode.length - 1;
    }

    int townOf(int node) {
        return townOf[node];
    }

    /** Demand is given for a whole town, and its first node carries it. */
    boolean carriesDemand(int node) {
        return firstNode[townOf[node]] == node;
    }
}
