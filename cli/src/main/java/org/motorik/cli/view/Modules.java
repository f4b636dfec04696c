package org.motorik.cli.view;

import java.util.HashSet;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Joins the page's ES modules into one script, since a page on disk may not import files. Each keeps its own scope.
 * They may use only {@code import { a, b } from './c.js';} and {@code export} before a function, class or const, and
 * may form no cycle.
 */
final class Modules {
    private static final Pattern IMPORT = Pattern.compile("(?m)^import (\\{[\\w\\s,]+}) from '\\./([a-z-]+\\.js)';$");
    private static final Pattern EXPORT = Pattern.compile("(?m)^export ((?:function|class|const) (\\w+))");

    private final UnaryOperator<String> sources;
    private final Set<String> seen = new HashSet<>();
    private final StringBuilder script = new StringBuilder("const modules = {};\n");

    private Modules(UnaryOperator<String> sources) {
        this.sources = sources;
    }

    static String link(String entry, UnaryOperator<String> sources) {
        Modules modules = new Modules(sources);
        modules.add(entry);
        return modules.script.toString();
    }

    private void add(String name) {
        if (!seen.add(name)) {
            return;
        }
        String source = sources.apply(name);
        IMPORT.matcher(source).results().forEach(each -> add(each.group(2)));
        String exported =
                EXPORT.matcher(source).results().map(each -> each.group(2)).collect(Collectors.joining(", "));
        String body = EXPORT.matcher(IMPORT.matcher(source).replaceAll("const $1 = modules['$2'];"))
                .replaceAll("$1");
        script.append("modules['" + name + "'] = (() => {\n" + body + "return { " + exported + " };\n})();\n");
    }
}
