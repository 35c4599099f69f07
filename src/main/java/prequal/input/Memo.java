package prequal.input;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Remembers slow answers about short texts, which a schedule repeats row after row. It forgets all once it is full. */
final class Memo<T> {
    private static final int CAPACITY = 10_000;
    private static final int LONGEST = 200;

    private final Function<String, T> answer;
    private final Map<String, T> known = new ConcurrentHashMap<>();

    Memo(Function<String, T> answer) {
        this.answer = answer;
    }

    T get(String text) {
        if (text.length() > LONGEST) {
            return answer.apply(text);
        }
        if (known.size() >= CAPACITY) {
            known.clear();
        }
        return known.computeIfAbsent(text, answer);
    }
}
