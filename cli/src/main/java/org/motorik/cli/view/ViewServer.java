package org.motorik.cli.view;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;

/** Serves a viewer to this machine alone. No request names a file: there is the page, its answers and its export. */
public final class ViewServer implements AutoCloseable {
    private static final int LONGEST_ADDRESS = 4096;
    private static final int THREADS = 4;

    /** A site that points its own name at 127.0.0.1 sends that name. Any port will do, as a tunnel may change it. */
    private static final Pattern OWN_HOST = Pattern.compile("(?i)(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d{1,5})?");

    private static final String API = "/api/";
    private static final String HTML = "text/html";

    private record Reply(int status, String type, String body) {
        static Reply refusal(int status, String field, String message) {
            return new Reply(
                    status,
                    "application/json",
                    new Json().with("field", field).with("message", message).text());
        }
    }

    private final Viewer viewer;
    private final Page page;
    private final HttpServer server;
    private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);

    private ViewServer(Viewer viewer, int port) throws IOException {
        this.viewer = viewer;
        page = viewer.page();
        // The JDK's server takes these from nowhere else. Without the last, small answers wait 40 ms for an ACK.
        System.setProperty("sun.net.httpserver.maxReqHeaderSize", "65536");
        System.setProperty("sun.net.httpserver.maxReqTime", "60");
        System.setProperty("sun.net.httpserver.nodelay", "true");
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
    }

    /** Starts to listen on a port of 127.0.0.1, or on a free one for 0. */
    public static ViewServer start(Viewer viewer, int port) throws IOException {
        ViewServer started = new ViewServer(viewer, port);
        started.server.createContext("/", started::handle);
        started.server.setExecutor(started.threads);
        started.server.start();
        return started;
    }

    /** Returns the address of the page. */
    public String address() {
        InetSocketAddress bound = server.getAddress();
        return "http://" + bound.getAddress().getHostAddress() + ":" + bound.getPort() + "/";
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            Reply reply = refusal(exchange).orElseGet(() -> reply(exchange.getRequestURI()));
            Headers headers = exchange.getResponseHeaders();
            headers.set("Content-Type", reply.type + "; charset=utf-8");
            headers.set("Content-Security-Policy", page.policy() + "; frame-ancestors 'none'");
            headers.set("X-Content-Type-Options", "nosniff");
            headers.set("Cross-Origin-Resource-Policy", "same-origin");
            headers.set("Cache-Control", "no-store");
            headers.set("Allow", "GET, HEAD");
            if (exchange.getRequestMethod().equals("HEAD")) {
                exchange.sendResponseHeaders(reply.status, -1);
            } else {
                byte[] body = reply.body.getBytes(StandardCharsets.UTF_8);
                exchange.sendResponseHeaders(reply.status, body.length);
                exchange.getResponseBody().write(body);
                // Closing first waits for the request's body, which a refusal must not depend on.
                exchange.getResponseBody().flush();
            }
        }
    }

    private Optional<Reply> refusal(HttpExchange exchange) {
        Headers headers = exchange.getRequestHeaders();
        List<String> hosts = Objects.requireNonNullElse(headers.get("Host"), List.of());
        String site = Objects.requireNonNullElse(headers.getFirst("Sec-Fetch-Site"), "none");
        boolean isPage = "/".equals(exchange.getRequestURI().getRawPath());
        if (hosts.size() != 1
                || !OWN_HOST.matcher(hosts.get(0)).matches()
                || !(isPage || site.equals("same-origin") || site.equals("none"))) {
            return Optional.of(Reply.refusal(403, "", "This server answers only its own page, at " + address()));
        }
        if (!List.of("GET", "HEAD").contains(exchange.getRequestMethod())) {
            return Optional.of(Reply.refusal(405, "", "Only GET and HEAD are served."));
        }
        if (headers.containsKey("Transfer-Encoding")
                || !Objects.requireNonNullElse(headers.getFirst("Content-Length"), "0")
                        .equals("0")) {
            return Optional.of(Reply.refusal(413, "", "A request may have no body."));
        }
        if (exchange.getRequestURI().toString().length() > LONGEST_ADDRESS) {
            return Optional.of(Reply.refusal(414, "", "An address may have " + LONGEST_ADDRESS + " characters."));
        }
        return Optional.empty();
    }

    private Reply reply(URI address) {
        String path = address.getRawPath();
        String state = Objects.requireNonNullElse(address.getRawQuery(), "");
        try {
            if (path.equals("/")) {
                return new Reply(200, HTML, page.html());
            }
            if (path.equals("/export")) {
                return new Reply(200, HTML, viewer.export(state));
            }
            return viewer.answer(path.startsWith(API) ? path.substring(API.length()) : "", state)
                    .map(answer -> new Reply(200, "application/json", answer.text()))
                    .orElseGet(() -> Reply.refusal(404, "", "There is nothing here. The page is at " + address()));
        } catch (BadField e) {
            // Bad input is an ordinary answer: a browser would log an error status as a fault of the page.
            return Reply.refusal(path.startsWith(API) ? 200 : 400, e.field(), Viewer.reason(e));
        } catch (OutOfMemoryError e) {
            return Reply.refusal(500, "", "Out of memory. Give Java more, as in JAVA_OPTS=-Xmx4g.");
        } catch (RuntimeException | LinkageError e) {
            return Reply.refusal(500, "", "This could not be computed: " + Viewer.reason(e));
        }
    }
}
