//! Serves the built book and the learner's progress. It only reads: no request runs or changes anything.
//!
//! Each connection gets a thread and one answer. A pool of threads would let the connections that a
//! browser opens in advance, and leaves idle, hold up the ones that it is waiting for.

use std::collections::VecDeque;
use std::io::{self, ErrorKind, Write};
use std::net::{Ipv4Addr, Ipv6Addr, Shutdown, TcpListener, TcpStream};
use std::sync::{Arc, Weak};
use std::thread::{self, ScopedJoinHandle};
use std::time::{Duration, Instant};

use anyhow::{Context, Result};

use super::feed::Feed;
use super::request::Request;
use crate::course::files::Files;

/// Each takes a file descriptor, which checking needs too, and macOS allows 256.
const MOST_CONNECTIONS: usize = 48;
const PATIENCE: Duration = Duration::from_secs(30);
/// A page that hears nothing for twice this long says that the watcher has gone.
const LONGEST_SILENCE: Duration = Duration::from_secs(4);

const PROGRESS: &str = "progress.json";
/// Tells theme/live.js that there is progress to ask for.
const MARK: &str = "<meta name=\"workbook-watcher\"></head>";

const REFUSAL: &str = "The workbook answers only its own pages, at the address that it printed.\n\
                       To serve under another name: cargo workbook --host NAME\n";

pub struct Server {
    /// Where a browser on this computer finds the book.
    pub address: String,
    /// Is there if other computers can reach the server.
    pub warning: Option<String>,
    host_option: Option<String>,
    listener: TcpListener,
}

impl Server {
    /// Listens on `port`; if that is busy, on one of the next few, or else on any.
    pub fn bind(host_option: Option<&str>, port: u16) -> Result<Self> {
        let host = host_option.unwrap_or("127.0.0.1").trim_matches(['[', ']']);
        let bind = |port| TcpListener::bind((host, port));
        let listener = (port..=port.saturating_add(9)).map(bind).find(|bound| !is_busy(bound));
        let listener = listener
            .unwrap_or_else(|| bind(0))
            .with_context(|| format!("cannot serve the book on {host:?}"))?;

        let bound = listener.local_addr()?;
        let warning = (!bound.ip().is_loopback()).then(|| {
            format!("Serving on {bound}: anyone who can reach it can read your results.\n")
        });
        let mut local = bound;
        if bound.ip().is_unspecified() {
            local.set_ip(if bound.is_ipv4() {
                Ipv4Addr::LOCALHOST.into()
            } else {
                Ipv6Addr::LOCALHOST.into()
            });
        }
        let host_option = host_option.map(|_| host.to_owned());
        Ok(Self { address: format!("http://{local}"), warning, host_option, listener })
    }

    /// Answers requests for ever. When there are too many connections, the oldest makes way.
    pub fn serve(&self, mut book: Files, feed: &Feed) {
        for (_, page) in book.iter_mut().filter(|(path, _)| path.ends_with(".html")) {
            *page = String::from_utf8_lossy(page).replacen("</head>", MARK, 1).into();
        }
        let book = &book;
        thread::scope(|scope| {
            let mut open: VecDeque<(Weak<TcpStream>, ScopedJoinHandle<'_, _>)> = VecDeque::new();
            for stream in self.listener.incoming() {
                open.retain(|(_, thread)| !thread.is_finished());
                if (stream.is_err() || open.len() >= MOST_CONNECTIONS)
                    && let Some((oldest, thread)) = open.pop_front()
                {
                    let _ = oldest.upgrade().map(|oldest| oldest.shutdown(Shutdown::Both));
                    let _ = thread.join();
                }
                let Ok(stream) = stream.map(Arc::new) else {
                    thread::sleep(Duration::from_millis(10));
                    continue;
                };
                let handle = Arc::downgrade(&stream);
                // A browser that has gone away needs no answer.
                let thread = thread::Builder::new()
                    .spawn_scoped(scope, move || self.answer(&stream, book, feed));
                open.extend(thread.map(|thread| (handle, thread)));
            }
        });
    }

    fn answer(&self, mut stream: &TcpStream, book: &Files, feed: &Feed) -> io::Result<()> {
        stream.set_read_timeout(Some(PATIENCE))?;
        stream.set_write_timeout(Some(PATIENCE))?;
        let request = Request::read(stream)?;
        let progress;
        let page = |file| book.get(file).map_or(&[][..], Vec::as_slice);
        let (status, file, body) = match &*request.path {
            _ if request.is_foreign(self.host_option.as_deref()) => {
                ("403 Forbidden", "", REFUSAL.as_bytes())
            }
            _ if !matches!(&*request.method, "GET" | "HEAD") => {
                ("405 Method Not Allowed", "", &[][..])
            }
            PROGRESS => {
                progress = next_progress(stream, feed, &request.query)?;
                ("200 OK", PROGRESS, progress.as_bytes())
            }
            "" => ("200 OK", "index.html", page("index.html")),
            file if book.contains_key(file) => ("200 OK", file, page(file)),
            _ => ("404 Not Found", "404.html", page("404.html")),
        };
        let head = format!(
            "HTTP/1.1 {status}\r\nContent-Type: {}\r\nContent-Length: {}\r\nAllow: GET, HEAD\r\n\
             X-Content-Type-Options: nosniff\r\nCross-Origin-Resource-Policy: {}\r\nConnection: close\r\n\r\n",
            media_type(file),
            body.len(),
            if file == PROGRESS { "same-origin" } else { "cross-origin" }
        );
        stream.write_all(
            &[head.as_bytes(), if request.method == "HEAD" { &[] } else { body }].concat(),
        )
    }
}

/// Windows reserves ranges of ports, and calls that a matter of permission.
fn is_busy(bound: &io::Result<TcpListener>) -> bool {
    bound.as_ref().is_err_and(|error| {
        matches!(error.kind(), ErrorKind::AddrInUse | ErrorKind::PermissionDenied)
    })
}

/// Waits for a version other than `seen`, but not for long, and no longer than the browser does.
fn next_progress(stream: &TcpStream, feed: &Feed, seen: &str) -> io::Result<String> {
    let start = Instant::now();
    loop {
        let edition = feed.after(seen, Duration::from_millis(20));
        stream.set_nonblocking(true)?;
        let is_waiting =
            stream.peek(&mut [0]).is_err_and(|error| error.kind() == ErrorKind::WouldBlock);
        stream.set_nonblocking(false)?;
        if edition.version != seen || !is_waiting || start.elapsed() > LONGEST_SILENCE {
            return Ok(edition.json);
        }
    }
}

fn media_type(file: &str) -> &'static str {
    match file.rsplit('.').next() {
        Some("html") => "text/html; charset=utf-8",
        Some("css") => "text/css; charset=utf-8",
        Some("js" | "mjs") => "text/javascript; charset=utf-8",
        Some("json") => "application/json",
        Some("svg") => "image/svg+xml",
        Some("png") => "image/png",
        Some("woff2") => "font/woff2",
        _ => "text/plain; charset=utf-8",
    }
}
