package org.motorik.cli;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.motorik.api.Pose;
import org.motorik.api.QuaternionOrder;
import org.motorik.api.convention.Axes;
import org.motorik.api.convention.Frame;
import org.motorik.api.convention.PoseConversion;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** Mixin: the changes of convention, declared in the order in which they are made. */
@SuppressWarnings("NullAway.Init") // picocli sets the annotated fields.
final class ConversionOptions {
    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

    @Option(
            names = "--misread",
            paramLabel = "HOW",
            converter = MisreadingName.class,
            description = "Mend quaternions stored in one order and read in the other: xyzw-as-wxyz or wxyz-as-xyzw.")
    @Nullable
    Misreading misreading;

    @Option(names = "--conjugate", description = "Conjugate the rotation alone: to or from JPL or passive rotations.")
    boolean conjugate;

    @Option(names = "--invert", description = "Invert the pose: to or from world-to-body.")
    boolean invert;

    @Option(
            names = "--from-frame",
            paramLabel = "FRAME",
            converter = FrameName.class,
            description = "The input's axes, from 'motorik list'.")
    @Nullable
    Frame from;

    @Option(names = "--to-frame", paramLabel = "FRAME", converter = FrameName.class, description = "The output's axes.")
    @Nullable
    Frame to;

    @Option(
            names = "--only",
            paramLabel = "world|body",
            converter = SideName.class,
            description = "Change the frame of this side alone. Default: both.")
    @Nullable
    Side only;

    @Option(
            names = "--world-axes",
            paramLabel = "SPEC",
            converter = AxesText.class,
            description = "The world's new coordinates in terms of the old, as in z,-x,y.")
    @Nullable
    Axes worldAxes;

    @Option(names = "--body-axes", paramLabel = "SPEC", converter = AxesText.class, description = "Those of the body.")
    @Nullable
    Axes bodyAxes;

    @Option(
            names = "--scale",
            paramLabel = "K",
            converter = Converters.Finite.class,
            description = "Multiply positions by K: 0.001 takes millimetres to metres.")
    double scale = 1;

    @Option(
            names = "--world-offset",
            paramLabel = "POSE",
            converter = Converters.PoseText.class,
            description = "Multiply by \"x y z qx qy qz qw\" on the left.")
    @Nullable
    Pose worldOffset;

    @Option(
            names = "--body-offset",
            paramLabel = "POSE",
            converter = Converters.PoseText.class,
            description = "Multiply by this pose on the right.")
    @Nullable
    Pose bodyOffset;

    PoseConversion conversion() {
        PoseConversion steps = PoseConversion.IDENTITY;
        if (misreading != null) {
            steps = steps.reordered(misreading.storedAs, misreading.readAs);
        }
        if (conjugate) {
            steps = steps.conjugated();
        }
        if (invert) {
            steps = steps.inverted();
        }
        try {
            steps = withAxes(steps).scaled(scale);
        } catch (IllegalArgumentException e) {
            throw wrongCall(String.valueOf(e.getMessage()));
        }
        if (worldOffset != null) {
            steps = steps.worldOffset(worldOffset);
        }
        return bodyOffset == null ? steps : steps.bodyOffset(bodyOffset);
    }

    private PoseConversion withAxes(PoseConversion steps) {
        if (from == null && to == null && only == null) {
            return steps.axes(
                    Objects.requireNonNullElse(worldAxes, Axes.IDENTITY),
                    Objects.requireNonNullElse(bodyAxes, Axes.IDENTITY));
        }
        if (from == null || to == null) {
            throw wrongCall("a change of frame needs both --from-frame and --to-frame");
        }
        if (worldAxes != null || bodyAxes != null) {
            throw wrongCall("give either --from-frame and --to-frame, or --world-axes and --body-axes");
        }
        Axes change = Axes.between(from, to);
        return steps.axes(only == Side.BODY ? Axes.IDENTITY : change, only == Side.WORLD ? Axes.IDENTITY : change);
    }

    private ParameterException wrongCall(String message) {
        return new ParameterException(command.commandLine(), message);
    }

    private static String id(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    enum Side {
        WORLD,
        BODY
    }

    enum Misreading {
        XYZW_AS_WXYZ(QuaternionOrder.XYZW, QuaternionOrder.WXYZ),
        WXYZ_AS_XYZW(QuaternionOrder.WXYZ, QuaternionOrder.XYZW);

        final QuaternionOrder storedAs;
        final QuaternionOrder readAs;

        Misreading(QuaternionOrder storedAs, QuaternionOrder readAs) {
            this.storedAs = storedAs;
            this.readAs = readAs;
        }
    }

    static final class MisreadingName implements ITypeConverter<Misreading> {
        @Override
        public Misreading convert(String text) {
            return Converters.choose(text, List.of(Misreading.values()), ConversionOptions::id);
        }
    }

    static final class SideName implements ITypeConverter<Side> {
        @Override
        public Side convert(String text) {
            return Converters.choose(text, List.of(Side.values()), ConversionOptions::id);
        }
    }

    static final class FrameName implements ITypeConverter<Frame> {
        @Override
        public Frame convert(String text) {
            return Converters.choose(text, List.of(Frame.values()), Frame::id);
        }
    }

    static final class AxesText implements ITypeConverter<Axes> {
        @Override
        public Axes convert(String text) {
            try {
                return Axes.parse(text);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(e.getMessage());
            }
        }
    }
}
