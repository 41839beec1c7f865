package io.paperround.study.internal.generate;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;

/** Invents names for towns, each one different, and for the shops in them. */
final class PlaceNames {
    private static final String[] HEADS =
            "Al Ar Bel Bren Cal Cor Dar El Fal Gar Hal Ir Jor Kel Lor Mar Nor Or Pel Quin Ros Sal Tor Ur Val Zar"
                    .split(" ", -1);
    private static final String[] MIDDLES = "a e i o ada ane eli eno ive ora".split(" ", -1);
    private static final String[] TAILS =
            "bel brook by cote dale den ford gate ham holm leigh mere mont ness stead thorpe ton wick".split(" ", -1);
    private static final String[] SHOPS =
            "Kiosk,Newsagent,Bakery,Café,Grocer,Bookshop,Tobacconist,Petrol station,Hotel,Library".split(",", -1);
    private static final String[] STREETS =
            "Mill Church Market Station Bridge School Orchard River Castle Harbour Chapel Meadow".split(" ", -1);
    private static final String[] WAYS = {"Street", "Road", "Lane", "Square"};

    private final Random random;
    private final Map<String, Integer> uses = new HashMap<>();

    PlaceNames(Random random) {
        this.random = random;
    }

    String town() {
        String name = invent();
        for (int attempt = 0; attempt < 5 && uses.containsKey(name); attempt++) {
            name = invent();
        }
        int use = uses.merge(name, 1, Integer::sum);
        return use == 1 ? name : name + " " + use;
    }

    String shop() {
        return pick(SHOPS) + ", " + (1 + random.nextInt(90)) + " " + pick(STREETS) + " " + pick(WAYS);
    }

    private String invent() {
        return pick(HEADS) + pick(MIDDLES) + pick(TAILS);
    }

    private String pick(String[] words) {
        return words[random.nextInt(words.length)];
    }
}
