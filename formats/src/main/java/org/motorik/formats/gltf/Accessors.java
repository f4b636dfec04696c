package org.motorik.formats.gltf;

import de.javagl.jgltf.impl.v2.Accessor;
import de.javagl.jgltf.impl.v2.AccessorSparse;
import de.javagl.jgltf.impl.v2.AccessorSparseIndices;
import de.javagl.jgltf.impl.v2.AccessorSparseValues;
import de.javagl.jgltf.impl.v2.BufferView;
import de.javagl.jgltf.impl.v2.GlTF;
import de.javagl.jgltf.model.AccessorByteData;
import de.javagl.jgltf.model.AccessorData;
import de.javagl.jgltf.model.AccessorDatas;
import de.javagl.jgltf.model.AccessorFloatData;
import de.javagl.jgltf.model.AccessorIntData;
import de.javagl.jgltf.model.AccessorShortData;
import de.javagl.jgltf.model.ElementType;
import de.javagl.jgltf.model.GltfConstants;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.motorik.formats.internal.ShortestDecimal;

/** Reads accessors as doubles. Every range is checked against its buffer before anything is allocated for it. */
final class Accessors {
    /** No buffer bounds the count of an accessor that is all zeros, so a model may have only this many of them. */
    private static final long MOST_IMPLIED_ZEROS = 1 << 24;

    private final GlTF gltf;
    private final Buffers buffers;
    private long impliedZeros;

    /** Where some elements lie, and how their numbers are stored. */
    private record Span(@Nullable Integer view, @Nullable Integer offset, int count, ElementType type, int component) {}

    Accessors(GlTF gltf, Buffers buffers) {
        this.gltf = gltf;
        this.buffers = buffers;
    }

    /** Returns an accessor's numbers, element after element. All are finite. */
    double[] read(@Nullable Integer index, ElementType type) {
        Accessor accessor = Faults.element(gltf.getAccessors(), index, "accessor");
        return Faults.in("accessor " + index, () -> decode(accessor, type));
    }

    private double[] decode(Accessor accessor, ElementType type) {
        if (!Faults.required(accessor.getType(), "type").equals(type.name())) {
            throw new IllegalArgumentException("its type is " + accessor.getType() + " where " + type + " is needed");
        }
        int component = Faults.required(accessor.getComponentType(), "componentType");
        int count = Faults.required(accessor.getCount(), "count");
        Span dense = new Span(accessor.getBufferView(), accessor.getByteOffset(), count, type, component);
        double[] values = dense.view() == null ? zeros(count, type) : numbers(dense);
        if (accessor.getSparse() != null) {
            Faults.in("sparse", () -> substitute(accessor.getSparse(), dense, values));
        }
        double unit = Boolean.TRUE.equals(accessor.isNormalized()) ? largest(component) : 1;
        for (int i = 0; i < values.length; i++) {
            if (!Double.isFinite(values[i])) {
                throw new IllegalArgumentException("element " + i / type.getNumComponents() + " holds " + values[i]);
            }
            if (unit != 1) {
                values[i] = Math.max(values[i] / unit, -1);
            }
        }
        return values;
    }

    private double[] zeros(int count, ElementType type) {
        impliedZeros += (long) count * type.getNumComponents();
        if (impliedZeros > MOST_IMPLIED_ZEROS) {
            throw new IllegalArgumentException("its count of " + count + " is too large for having no buffer view");
        }
        return new double[count * type.getNumComponents()];
    }

    private double[] substitute(AccessorSparse sparse, Span dense, double[] values) {
        int count = Faults.required(sparse.getCount(), "count");
        AccessorSparseIndices where = Faults.required(sparse.getIndices(), "indices");
        AccessorSparseValues what = Faults.required(sparse.getValues(), "values");
        int indexType = Faults.required(where.getComponentType(), "componentType");
        double[] indices =
                numbers(new Span(where.getBufferView(), where.getByteOffset(), count, ElementType.SCALAR, indexType));
        double[] substitutes =
                numbers(new Span(what.getBufferView(), what.getByteOffset(), count, dense.type(), dense.component()));
        int width = dense.type().getNumComponents();
        for (int i = 0; i < count; i++) {
            int element = index(indices[i], dense.count(), "element");
            System.arraycopy(substitutes, i * width, values, element * width, width);
        }
        return values;
    }

    /** Returns a number from an accessor as an index into so many things of a kind. */
    static int index(double value, int size, String kind) {
        if (value < 0 || value >= size || value != Math.rint(value)) {
            throw new IllegalArgumentException(
                    kind + " " + ShortestDecimal.of(value) + " is out of range, as there are " + size);
        }
        return (int) value;
    }

    private double[] numbers(Span span) {
        BufferView view = Faults.element(gltf.getBufferViews(), span.view(), "bufferView");
        ByteBuffer bytes = Faults.in("bufferView " + span.view(), () -> bytes(view));
        int size = span.type().getByteStride(span.component());
        int stride = Objects.requireNonNullElse(view.getByteStride(), size);
        int offset = Objects.requireNonNullElse(span.offset(), 0);
        if (stride < size) {
            throw new IllegalArgumentException("its elements have " + size + " bytes, but byteStride is " + stride);
        }
        long end = offset + (span.count() - 1L) * stride + size;
        if (end > bytes.limit()) {
            throw new IllegalArgumentException("its count of " + span.count() + " needs " + end
                    + " bytes, but bufferView " + span.view() + " has " + bytes.limit());
        }
        double[] numbers = new double[span.count() * span.type().getNumComponents()];
        Arrays.setAll(
                numbers,
                components(AccessorDatas.create(span.component(), bytes, offset, span.count(), span.type(), stride)));
        return numbers;
    }

    private ByteBuffer bytes(BufferView view) {
        ByteBuffer buffer = buffers.get(view.getBuffer());
        int offset = Objects.requireNonNullElse(view.getByteOffset(), 0);
        int length = Faults.required(view.getByteLength(), "byteLength");
        if ((long) offset + length > buffer.limit()) {
            throw new IllegalArgumentException("it ends at byte " + ((long) offset + length) + ", but buffer "
                    + view.getBuffer() + " has " + buffer.limit());
        }
        return buffer.slice(offset, length).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static IntToDoubleFunction components(AccessorData data) {
        if (data instanceof AccessorByteData bytes) {
            return bytes::getInt;
        }
        if (data instanceof AccessorShortData shorts) {
            return shorts::getInt;
        }
        if (data instanceof AccessorIntData ints) {
            return i -> (double) ints.getLong(i);
        }
        return ((AccessorFloatData) data)::get;
    }

    /** Returns the stored number that stands for 1 in a normalised accessor. */
    private static double largest(int component) {
        return switch (component) {
            case GltfConstants.GL_BYTE -> 127;
            case GltfConstants.GL_UNSIGNED_BYTE -> 255;
            case GltfConstants.GL_SHORT -> 32767;
            case GltfConstants.GL_UNSIGNED_SHORT -> 65535;
            case GltfConstants.GL_UNSIGNED_INT -> 4294967295.0;
            default -> 1;
        };
    }
}
