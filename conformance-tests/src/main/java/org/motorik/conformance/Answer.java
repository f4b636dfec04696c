package org.motorik.conformance;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.motorik.api.Backend;
import org.motorik.api.Pose;

/** The right result of a strategy for one input. */
record Answer(String strategy, Pair pair, Pose want) {
    /** One check for each form, that it gives every answer within the bar. */
    static List<Check> checks(String law, Backend backend, List<Answer> answers) {
        return Stream.of(Form.values())
                .map(form -> Check.measuring(
                        law + " (" + form + ")",
                        1,
                        List.of(answers.size() + " known answers"),
                        (all, worst) -> measure(backend, form, answers, worst)))
                .toList();
    }

    /** Extrapolations are kept apart: among the others they could turn a whole batch away from its fast path. */
    static void measure(Backend backend, Form form, List<Answer> answers, Worst worst) {
        Map<String, List<Answer>> groups = new LinkedHashMap<>();
        for (Answer answer : answers) {
            groups.computeIfAbsent(answer.strategy + " " + answer.pair.extrapolates(), key -> new ArrayList<>())
                    .add(answer);
        }
        for (List<Answer> group : groups.values()) {
            Subject subject = Subject.of(backend, group.get(0).strategy);
            double[] got =
                    form.evaluate(subject, group.stream().map(Answer::pair).toList());
            for (int i = 0; i < group.size(); i++) {
                Answer answer = group.get(i);
                worst.add(answer, Miss.of(got, i, answer.want, answer.pair.scale()));
            }
        }
    }

    @Override
    public String toString() {
        return strategy + ", " + pair + ", which gives " + want;
    }
}
