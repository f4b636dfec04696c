package org.motorik.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.motorik.api.EulerOrder;
import org.motorik.api.Pose;
import org.motorik.api.QuaternionOrder;
import org.motorik.api.Vec3;
import org.motorik.formats.trajectory.AngleUnit;
import org.motorik.formats.trajectory.StampUnit;
import org.motorik.formats.trajectory.TrajectoryFormat;
import org.motorik.motion.skinning.SkinningMethod;
import org.motorik.motion.trajectory.Outside;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** How the values of options are read. None of it depends on the locale. */
final class Converters {
    /** Narrower than Double.parseDouble, which also takes NaN, hexadecimal and a trailing d or f. */
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d+)?");

    private Converters() {}

    /** Returns the choice that has this name, in any letter case. */
    static <T> T choose(String text, List<T> choices, Function<T, String> name) {
        for (T choice : choices) {
            if (name.apply(choice).equalsIgnoreCase(text)) {
                return choice;
            }
        }
        throw new TypeConversionException("'" + text + "' is not one of "
                + String.join(", ", choices.stream().map(name).toList()));
    }

    private static String lowerCase(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private static double finite(String text) {
        if (!DECIMAL.matcher(text.strip()).matches() || !Double.isFinite(Double.parseDouble(text))) {
            throw new TypeConversionException("'" + text + "' is not a finite number. Write it as in 0.25 or -1e-3");
        }
        return Double.parseDouble(text);
    }

    static final class Finite implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return finite(text);
        }
    }

    static final class Count implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            if (!text.matches("\\d{1,9}") || Integer.parseInt(text) == 0) {
                throw new TypeConversionException("'" + text + "' is not a whole number from 1 to 999999999");
            }
            return Integer.valueOf(text);
        }
    }

    static final class PoseText implements ITypeConverter<Pose> {
        @Override
        public Pose convert(String text) {
            String[] fields = text.isBlank() ? new String[0] : text.strip().split("\\s*,\\s*|\\s+", -1);
            if (fields.length != 7) {
                throw new TypeConversionException("a pose is 7 numbers in quotes, \"x y z qx qy qz qw\", but '" + text
                        + "' has " + fields.length);
            }
            double[] numbers =
                    Arrays.stream(fields).mapToDouble(Converters::finite).toArray();
            try {
                return Pose.of(new Vec3(numbers[0], numbers[1], numbers[2]), QuaternionOrder.XYZW.read(numbers, 3));
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(e.getMessage());
            }
        }
    }

    static final class ReadFormat implements ITypeConverter<TrajectoryFormat> {
        @Override
        public TrajectoryFormat convert(String text) {
            return choose(text, List.of(TrajectoryFormat.values()), TrajectoryFormat::id);
        }
    }

    static final class WriteFormat implements ITypeConverter<TrajectoryFormat> {
        @Override
        public TrajectoryFormat convert(String text) {
            List<TrajectoryFormat> writable = Arrays.stream(TrajectoryFormat.values())
                    .filter(TrajectoryFormat::isWritable)
                    .toList();
            return choose(text, writable, TrajectoryFormat::id);
        }
    }

    static final class Unit implements ITypeConverter<StampUnit> {
        @Override
        public StampUnit convert(String text) {
            return choose(text, List.of(StampUnit.values()), StampUnit::symbol);
        }
    }

    static final class Order implements ITypeConverter<QuaternionOrder> {
        @Override
        public QuaternionOrder convert(String text) {
            return choose(text, List.of(QuaternionOrder.values()), Converters::lowerCase);
        }
    }

    static final class Euler implements ITypeConverter<EulerOrder> {
        @Override
        public EulerOrder convert(String text) {
            return choose(text, EulerOrder.all(), order -> order.toString().replace(' ', '-'));
        }
    }

    static final class Angles implements ITypeConverter<AngleUnit> {
        @Override
        public AngleUnit convert(String text) {
            return choose(
                    text, List.of(AngleUnit.values()), unit -> lowerCase(unit).substring(0, 3));
        }
    }

    static final class Method implements ITypeConverter<SkinningMethod> {
        @Override
        public SkinningMethod convert(String text) {
            return choose(text, List.of(SkinningMethod.values()), Converters::lowerCase);
        }
    }

    static final class OutsideRule implements ITypeConverter<Outside> {
        @Override
        public Outside convert(String text) {
            return choose(text, List.of(Outside.values()), Converters::lowerCase);
        }
    }
}
