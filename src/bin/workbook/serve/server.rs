//! Serves the built book to this computer alone.
//!
//! Each connection gets a thread and one answer. A pool of threads would let the connections that a
//! browser opens in advance, and leaves idle, hold up the ones that it is waiting for.

use std::collections::VecDeque;
use std::io::{self, Read, Write};
use std::net::{Ipv4Addr, Shutdown, TcpListener, TcpStream};
use std::sync::{Arc, Weak};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use anyhow::{Context, Result};

use crate::course::files::Files;

/// Each takes a file descriptor, which checking needs too, and macOS allows 256.
const MOST_CONNECTIONS: usize = 48;
const LARGEST_REQUEST: usize = 64 << 10;
const PATIENCE: Duration = Duration::from_secs(30);

pub struct Server {
    pub address: String,
    listener: TcpListener,
}

impl Server {
    /// Listens on `port`; if that is busy, on one of the next few, or else on any.
    pub fn bind(port: u16) -> Result<Self> {
        let mut ports = (port..=port.saturating_add(9)).chain([0]);
        let listener = ports.find_map(|port| TcpListener::bind((Ipv4Addr::LOCALHOST, port)).ok());
        let listener = listener.context("cannot serve the book: no port on 127.0.0.1 is free")?;
        Ok(Self { address: format!("http://{}", listener.local_addr()?), listener })
    }

    /// Answers requests for ever. When there are too many connections, the oldest makes way.
    pub fn serve(&self, book: Files) {
        let book = Arc::new(book);
        let mut open: VecDeque<(Weak<TcpStream>, JoinHandle<_>)> = VecDeque::new();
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
            let (handle, book) = (Arc::downgrade(&stream), Arc::clone(&book));
            // A browser that has gone away needs no answer.
            let thread = thread::Builder::new().spawn(move || answer(&stream, &book));
            open.extend(thread.map(|thread| (handle, thread)));
        }
    }
}

fn answer(mut stream: &TcpStream, book: &Files) -> io::Result<()> {
    stream.set_read_timeout(Some(PATIENCE))?;
    stream.set_write_timeout(Some(PATIENCE))?;
    let (method, url) = read_request(stream)?;
    let (status, file) = match url.split(['?', '#']).next().unwrap_or_default().trim_matches('/') {
        "" => ("200 OK", "index.html"),
        file if book.contains_key(file) => ("200 OK", file),
        _ => ("404 Not Found", "404.html"),
    };
    let body = book.get(file).map_or(&[][..], Vec::as_slice);
    let head = format!(
        "HTTP/1.1 {status}\r\nContent-Type: {}\r\nContent-Length: {}\r\nConnection: close\r\n\r\n",
        media_type(file),
        body.len()
    );
    stream.write_all(&[head.as_bytes(), if method == "HEAD" { &[] } else { body }].concat())
}

/// Returns the method and the URL.
fn read_request(mut stream: &TcpStream) -> io::Result<(String, String)> {
    let (mut buffer, mut filled) = (vec![0; LARGEST_REQUEST], 0);
    while let read @ 1.. = stream.read(&mut buffer[filled..])? {
        filled += read;
        let mut headers = [httparse::EMPTY_HEADER; 100];
        let mut request = httparse::Request::new(&mut headers);
        if request.parse(&buffer[..filled]).map_err(io::Error::other)?.is_complete() {
            return Ok((
                request.method.unwrap_or_default().into(),
                request.path.unwrap_or_default().into(),
            ));
        }
    }
    Err(io::ErrorKind::UnexpectedEof.into())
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
