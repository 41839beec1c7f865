package io.paperround.formats.internal.match;

import io.paperround.Problem;
import io.paperround.Stop;
import io.paperround.formats.internal.Handovers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The earlier plan's stops and today's, and the ways to pair them off in one pass. */
final class Pairs {
    /** In a group of up to so many, each stop may be held against each. */
    static final int FEW = 8;

    /** A sheet that holds a month has so many rows for each stop of one day. */
    private static final int MOST_ROWS_A_STOP = 50;

    final ListedPlan plan;
    final Problem problem;
    /** Without those that are taken by their ids, for want of anything else. */
    final List<Entry> earlier = new ArrayList<>();

    final List<Entry> today = new ArrayList<>();
    /** Whether today's ids could be row numbers, which say little about yesterday's. */
    final boolean idsAreCounted;

    private final IdentityHashMap<ListedStop, Entry> entries = new IdentityHashMap<>();
    private final Map<String, Entry> todayById = new HashMap<>();

    /** What stops must share to be paired; null for a stop that takes no part. */
    interface Key extends Function<Entry, @Nullable Object> {}

    /** The stops on both sides that share a key. */
    record Group(List<Entry> earlier, List<Entry> today) {
        boolean isOneToOne() {
            return earlier.size() == 1 && today.size() == 1;
        }
    }

    Pairs(ListedPlan plan, Problem problem) {
        this.plan = plan;
        this.problem = problem;
        List<Stop> stops = problem.stops();
        idsAreCounted = areCounted(stops);
        List<ListedStop> listed =
                Stream.concat(plan.served(), plan.unserved().stream()).toList();
        boolean namedThen = listed.stream().anyMatch(stop -> !stop.name().isEmpty());
        boolean namedNow = stops.stream().anyMatch(stop -> !stop.name().isEmpty());
        boolean byTown = listed.stream().anyMatch(stop -> !stop.town().isEmpty())
                && stops.stream().anyMatch(stop -> stop.town() != null);
        boolean byPlace = listed.stream().anyMatch(stop -> stop.location() != null)
                && stops.stream().anyMatch(stop -> stop.location() != null);
        // Routes that leave out the names that the stops have were typed, and mean their ids.
        boolean typed = namedNow && !namedThen && !byPlace;

        Map<List<?>, Entry> distinct = new HashMap<>();
        for (ListedStop stop : listed) {
            if (!typed && !stop.isBare()) {
                List<?> identity = Arrays.asList(stop.id(), stop.name(), stop.town(), stop.location());
                entries.put(stop, distinct.computeIfAbsent(identity, unseen -> {
                    Entry entry = new Entry(stop, namedThen && namedNow, byTown, byPlace);
                    earlier.add(entry);
                    return entry;
                }));
            }
        }
        plan.served().map(entries::get).filter(Objects::nonNull).forEach(entry -> entry.served = true);
        Handovers handovers = new Handovers(problem);
        for (Stop stop : earlier.isEmpty() ? List.<Stop>of() : stops) {
            Entry entry =
                    new Entry(ListedStop.of(stop, handovers, plan.isSheet()), namedThen && namedNow, byTown, byPlace);
            today.add(entry);
            todayById.put(stop.id(), entry);
        }
    }

    private static boolean areCounted(List<Stop> stops) {
        long last = -1;
        for (Stop stop : stops) {
            long number = rowNumber(stop.id());
            if (number <= last) {
                return false;
            }
            last = number;
        }
        return last <= (long) MOST_ROWS_A_STOP * (stops.size() + 1);
    }

    /** Negative for an id that cannot be one. */
    static long rowNumber(String id) {
        boolean digits = !id.isEmpty() && id.length() < 10 && id.chars().allMatch(c -> c >= '0' && c <= '9');
        return digits && id.charAt(0) != '0' ? Long.parseLong(id) : -1;
    }

    /** Null for a stop that is taken by its id. */
    @Nullable
    Entry entryOf(ListedStop stop) {
        return entries.get(stop);
    }

    /** Today's stop that has an earlier one's id. */
    @Nullable
    Entry holderOfId(Entry stop) {
        return todayById.get(stop.id());
    }

    boolean isSettled() {
        return earlier.stream().noneMatch(Entry::isFree);
    }

    static void join(Entry then, Entry now) {
        then.partner = now;
        now.partner = then;
    }

    /** The groups that have an earlier stop, in the plan's order. */
    Map<Object, Group> groups(Key key, boolean freeOnly) {
        Map<Object, Group> groups = new LinkedHashMap<>();
        for (Entry stop : earlier) {
            Object shared = freeOnly && !stop.isFree() ? null : key.apply(stop);
            if (shared != null) {
                groups.computeIfAbsent(shared, unseen -> new Group(new ArrayList<>(1), new ArrayList<>(1)))
                        .earlier
                        .add(stop);
            }
        }
        for (Entry stop : groups.isEmpty() ? List.<Entry>of() : today) {
            Group group = freeOnly && !stop.isFree() ? null : groups.get(key.apply(stop));
            if (group != null) {
                group.today.add(stop);
            }
        }
        return groups;
    }

    /** Pairs the stops that are the only free ones with their key. */
    void pairBy(Key key) {
        pairBy(key, (then, now) -> true);
    }

    void pairBy(Key key, BiPredicate<Entry, Entry> provided) {
        pair(groups(key, true), provided);
    }

    /** Pairs the free stops whose key no other has, free or not. */
    void pairByUnique(Key key, BiPredicate<Entry, Entry> provided) {
        if (!isSettled()) {
            pair(groups(key, false), (then, now) -> then.isFree() && now.isFree() && provided.test(then, now));
        }
    }

    private static void pair(Map<Object, Group> groups, BiPredicate<Entry, Entry> provided) {
        for (Group group : groups.values()) {
            if (group.isOneToOne() && provided.test(group.earlier.get(0), group.today.get(0))) {
                join(group.earlier.get(0), group.today.get(0));
            }
        }
    }

    /** In small groups, pairs the free stops that suit each other and no other. */
    void pairWhere(Key key, BiPredicate<Entry, Entry> suits) {
        for (Group group : groups(key, true).values()) {
            for (Entry then : group.earlier.size() + group.today.size() > 2 * FEW ? List.<Entry>of() : group.earlier) {
                List<Entry> suited = group.today.stream()
                        .filter(now -> suits.test(then, now))
                        .toList();
                if (suited.size() == 1
                        && group.earlier.stream()
                                .noneMatch(other -> other != then && suits.test(other, suited.get(0)))) {
                    join(then, suited.get(0));
                }
            }
        }
    }

    /** Pairs each free stop with the free one that has its id. */
    void pairById(BiPredicate<Entry, Entry> provided) {
        for (Entry then : earlier) {
            Entry now = holderOfId(then);
            if (now != null && then.isFree() && now.isFree() && provided.test(then, now)) {
                join(then, now);
            }
        }
    }
}
