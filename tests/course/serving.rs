//! The server behind the watcher, which shows a learner's work.

use std::io::{Read, Write};
use std::net::TcpStream;

use crate::support::{Learner, workbook_program};
use crate::watch::watching;

/// Returns the status.
fn ask(address: &str, start: &str, headers: &str) -> String {
    let mut stream = TcpStream::connect(address).unwrap();
    write!(stream, "{start} HTTP/1.1\r\n{headers}\r\n\r\n").unwrap();
    let mut response = String::new();
    stream.read_to_string(&mut response).unwrap();
    assert_eq!(response.contains("00-counts"), response[9..].starts_with("200"), "{response}");
    response[9..12].to_owned()
}

#[test]
#[ignore = "for authors"]
fn only_the_books_own_pages_are_answered_and_only_to_read() {
    let learner = Learner::new();
    let (_terminal, address) = watching(&learner, 40, "", "--port 0");
    let own = format!("Host: {address}");
    let cases = [
        (own.as_str(), "200"),
        ("Host: LocalHost:8080\r\nOrigin: http://localhost:8080", "200"),
        ("Host: [::1]:3000", "200"),
        ("Host: site.invalid", "403"),
        ("Host: localhost.site.invalid:3000", "403"),
        ("Host: 192.0.2.1", "403"),
        (&format!("{own}\r\nHost: site.invalid"), "403"),
        (&format!("{own}\r\nOrigin: http://site.invalid"), "403"),
        (&format!("{own}\r\nOrigin: http://127.0.0.1:1"), "403"),
        (&format!("{own}\r\nOrigin: null"), "403"),
    ];
    for (headers, status) in cases {
        for path in ["/progress.json", "/"] {
            assert_eq!(ask(&address, &format!("GET {path}"), headers), status, "{headers}");
        }
    }
    for method in ["POST", "PUT", "DELETE", "OPTIONS"] {
        assert_eq!(ask(&address, &format!("{method} /progress.json"), &own), "405");
    }
}

#[test]
#[ignore = "for authors"]
fn with_a_host_it_warns_and_takes_addresses_but_no_other_name() {
    let learner = Learner::new();
    let (terminal, address) = watching(&learner, 12, "", "--host 0.0.0.0 --port 0");
    terminal.wait_for("anyone who can reach it");
    assert_eq!(ask(&address, "GET /progress.json", "Host: 192.0.2.1:3000"), "200");
    assert_eq!(ask(&address, "GET /progress.json", "Host: site.invalid"), "403");

    terminal.press(&["q"]);
    terminal.wait_for("bash-");
    terminal.press(&[&format!("'{}' --host 192.0.2.1", workbook_program().display()), "Enter"]);
    terminal.wait_for("cannot serve the book on \"192.0.2.1\"");
}
