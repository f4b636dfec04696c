package org.motorik.formats.internal.table;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.motorik.formats.FileFormatException;

/** A text table, streamed. Its first lines can be studied before its rows are read from the top. */
public final class Table implements Closeable {
    /** Enough rows for a median step and a usual width; few enough to cost nothing at start-up. */
    public static final int SAMPLE_ROWS = 40;

    private static final int MAX_HEAD_LINES = 10_000;

    private final InputStream source;
    private final String name;
    private final Lines lines;
    private final Deque<Line> unread = new ArrayDeque<>();
    private @Nullable Head head;
    private @Nullable Row row;
    private Consumer<Line> comments = comment -> {};

    private Table(InputStream source, String name, Lines lines) throws IOException {
        this.source = source;
        this.name = name;
        this.lines = lines;
        int numeric = 0;
        long characters = 0;
        while (numeric < SAMPLE_ROWS
                && unread.size() < MAX_HEAD_LINES
                && characters < Lines.MAX_LENGTH
                && lines.advance()) {
            Line line = new Line(lines.number, lines.text());
            if (!line.text().replace((char) 0xfeff, ' ').isBlank() || numeric > 0) {
                unread.add(line);
                characters += line.text().length();
                numeric += !line.isComment() && isRichInDigits(line.text()) ? 1 : 0;
            }
        }
        if (unread.isEmpty()) {
            throw fault(0, "the file is empty. Check that it was written, and that this is the right one.");
        }
    }

    /** Opens a file's bytes. Unlike {@link Files#newInputStream}, it names a folder as the cause. */
    public static InputStream bytesOf(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "this is a folder. Name a file in it.");
        }
        return Files.newInputStream(file);
    }

    /** Reads the first lines. The table owns the stream once this has succeeded. */
    public static Table open(InputStream source, String name) throws IOException {
        try {
            return new Table(source, name, new Lines(Decoding.reader(source, name), name));
        } catch (ZipException | EOFException e) {
            throw damaged(name, 0);
        }
    }

    /** Returns the table of other lines, made from this one's as they are asked for. It takes over the stream. */
    public Table rewritten(Supplier<@Nullable Line> others) {
        try {
            return new Table(source, name, new Lines(others, name));
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Returns the next line as it stands, or null at the end. Do not mix this with {@link #next}. */
    public @Nullable Line nextLine() {
        try {
            return !unread.isEmpty()
                    ? unread.removeFirst()
                    : lines.advance() ? new Line(lines.number, lines.text()) : null;
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Returns what {@link #nextLine} would give, as one text, with an edit made to each line. */
    public Reader asText(UnaryOperator<String> edit) {
        return new LineReader(this, edit);
    }

    /** Returns the cells of a line, empty ones included. */
    public List<String> cells(Line line, Separator separator) {
        Row cells = new Row(name, separator, '.').split(line);
        return IntStream.range(0, cells.size()).mapToObj(cells::text).toList();
    }

    private RuntimeException failure(IOException e) {
        return e instanceof ZipException || e instanceof EOFException
                ? damaged(name, lines.number + 1)
                : new UncheckedIOException(name + ": " + e.getMessage(), e);
    }

    private static boolean isRichInDigits(String text) {
        int balance = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            balance += c >= '0' && c <= '9' ? 3 : c >= 'A' ? -1 : 0;
        }
        return balance > 0;
    }

    private static FileFormatException damaged(String name, long line) {
        return new FileFormatException(name, line, "the gzip data is damaged or cut short. Copy the file again.");
    }

    /** Returns the first lines as they stand, for formats that have a signature. Ask before reading rows. */
    public List<Line> firstLines() {
        List<Line> visible = new ArrayList<>();
        for (Line line : unread) {
            String text = line.text().replace((char) 0xfeff, ' ');
            if (!text.isBlank()) {
                visible.add(new Line(line.number(), text));
            }
        }
        return visible;
    }

    private Head head() {
        if (head == null) {
            head = new Head(name, firstLines());
        }
        return head;
    }

    /** Returns the file's name. */
    public String name() {
        return name;
    }

    /** Returns what parts the cells of the data. */
    public Separator separator() {
        return head().separator;
    }

    /** Returns the titles, comments and headers above the data. */
    public List<Line> preamble() {
        return head().preamble;
    }

    /** Returns the first rows of data: at least one. */
    public List<Row> sample() {
        return head().sample;
    }

    /** Returns the usual number of cells in a row, without empty ones at its end. */
    public int width() {
        return head().width;
    }

    /** Says whether a column is empty in all of the sample. */
    public boolean isEmptyColumn(int column) {
        for (Row each : sample()) {
            if (!each.isBlank(column)) {
                return false;
            }
        }
        return true;
    }

    /** Returns the first column with anything in it: a spreadsheet's table need not start at the margin. */
    public int firstColumn() {
        int column = 0;
        while (isEmptyColumn(column)) {
            column++;
        }
        return column;
    }

    /** Returns the names in a line of the preamble. A comment may part them otherwise than the data is parted. */
    public List<String> names(Line line) {
        String text = line.text();
        int start = 0;
        while (line.isComment() && start < text.length() && "#%/ ".indexOf(text.charAt(start)) >= 0) {
            start++;
        }
        Line bare = new Line(line.number(), text.substring(start));
        List<String> names = names(bare, separator());
        for (Separator other : List.of(Separator.COMMA, Separator.BLANKS)) {
            if (names.size() < width() || (other == Separator.COMMA && separator() == Separator.BLANKS)) {
                List<String> others = names(bare, other);
                names = others.size() >= Math.min(names.size() + 1, width()) ? others : names;
            }
        }
        return names;
    }

    /** Where blanks part the names, a unit in brackets belongs to the name before it, and so does Time to Date. */
    private List<String> names(Line line, Separator separator) {
        Row cells = new Row(name, separator, '.').split(line);
        List<String> names = new ArrayList<>();
        for (int cell = 0; cell < cells.filled(); cell++) {
            String text = cells.text(cell);
            if (separator == Separator.BLANKS
                    && cell > 0
                    && (text.startsWith("[") || text.startsWith("(") || endsDateAndTime(names, text))) {
                text = names.remove(names.size() - 1) + " " + text;
            }
            names.add(text);
        }
        return names;
    }

    private boolean endsDateAndTime(List<String> names, String next) {
        int last = names.size() - 1;
        Row first = sample().get(0);
        return names.get(last).equalsIgnoreCase("date")
                && next.equalsIgnoreCase("time")
                && first.isClock(last)
                && !first.isClock(last + 1);
    }

    /** Has {@link #next} hand over each comment that it passes among the rows. */
    public void onComment(Consumer<Line> listener) {
        comments = listener;
    }

    /** Returns the next row of data, valid until the next call, or null at the end. */
    public @Nullable Row next() {
        if (row == null) {
            row = new Row(name, separator(), head().decimalMark);
            if (!preamble().isEmpty() && preamble().get(0).number() == 0) {
                row.keys = names(preamble().get(0));
            }
            while (unread.getFirst().number() != head().firstLine) {
                unread.removeFirst();
            }
        }
        try {
            return advance(row) ? row : null;
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private boolean advance(Row cells) throws IOException {
        while (true) {
            Line line = unread.poll();
            if (line == null) {
                if (!lines.advance()) {
                    return false;
                }
                if (Line.isComment(lines.chars, lines.start, lines.end)) {
                    comments.accept(new Line(lines.number, lines.text()));
                    continue;
                }
                if (!cells.splitBare(lines.chars, lines.start, lines.end, lines.number)) {
                    cells.split(wholeRecord(new Line(lines.number, lines.text())));
                }
            } else if (line.isComment()) {
                comments.accept(line);
                continue;
            } else {
                cells.split(wholeRecord(line));
            }
            if (cells.filled() > 0 && !repeatsPreamble(cells)) {
                return true;
            }
        }
    }

    /** Files that were joined end to end repeat their titles and headers. */
    private boolean repeatsPreamble(Row cells) {
        if (preamble().isEmpty() || cells.isPlain(0, head().decimalMark)) {
            return false;
        }
        for (Line line : preamble()) {
            if (line.text().contains(cells.text(0)) && line.text().contains(cells.text(cells.filled() - 1))) {
                Row other = new Row(name, separator(), '.').split(line);
                int same = 0;
                while (same < cells.filled() && cells.text(same).equals(other.text(same))) {
                    same++;
                }
                if (same == cells.filled() && same == other.filled()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** A quoted cell may hold line breaks. */
    private Line wholeRecord(Line first) throws IOException {
        StringBuilder record = new StringBuilder(first.text());
        boolean open = QuotedCells.endsOpen(first.text(), separator(), false);
        while (open) {
            if (record.length() > Lines.MAX_LENGTH || (unread.isEmpty() && !lines.advance())) {
                throw fault(first.number(), "a quoted cell starts here and never ends. Add the closing quote.");
            }
            String text = unread.isEmpty() ? lines.text() : unread.removeFirst().text();
            record.append(' ').append(text);
            open = QuotedCells.endsOpen(text, separator(), true);
        }
        return new Line(first.number(), record.toString());
    }

    /** Returns an error at a line, or about the whole file for line 0. */
    public FileFormatException fault(long line, String problem) {
        return new FileFormatException(name, line, problem);
    }

    /** Returns text from a file fit for a message: in quotes, short, and with no control characters. */
    public static String quote(String text) {
        StringBuilder quoted = new StringBuilder("'");
        for (int i = 0; i < Math.min(text.length(), 40); i++) {
            quoted.append(Character.isISOControl(text.charAt(i)) ? '?' : text.charAt(i));
        }
        return quoted.append(text.length() > 40 ? "...'" : "'").toString();
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
