package org.motorik.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** {@code motorik view} on a thread of the test's process, and requests to it. */
final class Served implements AutoCloseable {
    record Reply(int status, String head, String body) {}

    final URI address;
    private final Thread thread;

    Served(Object... args) throws IOException {
        String[] call = Stream.concat(Stream.of("view", "--no-browser"), Arrays.stream(args))
                .map(String::valueOf)
                .toArray(String[]::new);
        PipedInputStream printed = new PipedInputStream();
        PipedOutputStream out = new PipedOutputStream(printed);
        StringWriter err = new StringWriter();
        thread = new Thread(() -> {
            try (out) {
                Motorik.execute(new Streams(InputStream.nullInputStream(), out, new PrintWriter(err)), call);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        thread.start();
        String line = new BufferedReader(new InputStreamReader(printed, StandardCharsets.UTF_8)).readLine();
        assertThat(line).as(err::toString).isNotNull();
        address = URI.create(line);
    }

    /** Sends a request as it is written, which an HTTP client would not do. */
    Reply send(String line, String... headers) throws IOException {
        try (Socket socket = new Socket(address.getHost(), address.getPort())) {
            String request = line + " HTTP/1.1\r\nConnection: close\r\n"
                    + Arrays.stream(headers).map(header -> header + "\r\n").collect(Collectors.joining()) + "\r\n";
            socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
            socket.shutdownOutput();
            String[] parts =
                    new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8).split("\r\n\r\n", 2);
            return new Reply(Integer.parseInt(parts[0].split(" ")[1]), parts[0], parts[1]);
        }
    }

    Reply get(String target) throws IOException {
        return send("GET " + target, host());
    }

    String host() {
        return "Host: " + address.getAuthority();
    }

    JsonNode ask(String question) throws IOException {
        return new ObjectMapper().readTree(get("/api/" + question).body());
    }

    @Override
    public void close() throws InterruptedException {
        thread.interrupt();
        thread.join();
    }
}
