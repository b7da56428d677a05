//! A browser's request, and whether it may be answered.

use std::io::{self, Read};
use std::net::IpAddr;

const LARGEST_REQUEST: usize = 64 << 10;

pub struct Request {
    pub method: String,
    /// Without a slash at either end.
    pub path: String,
    pub query: String,
    /// Names are in lower case.
    headers: Vec<(String, String)>,
}

impl Request {
    pub fn read(mut stream: impl Read) -> io::Result<Self> {
        let (mut buffer, mut filled) = (vec![0; LARGEST_REQUEST], 0);
        while let read @ 1.. = stream.read(&mut buffer[filled..])? {
            filled += read;
            let mut headers = [httparse::EMPTY_HEADER; 100];
            let mut parsed = httparse::Request::new(&mut headers);
            if parsed.parse(&buffer[..filled]).map_err(io::Error::other)?.is_complete() {
                let url = parsed.path.unwrap_or_default();
                let (path, query) = url.split_once('?').unwrap_or((url, ""));
                let lowered = |header: &httparse::Header<'_>| {
                    (
                        header.name.to_lowercase(),
                        String::from_utf8_lossy(header.value).to_lowercase(),
                    )
                };
                return Ok(Self {
                    method: parsed.method.unwrap_or_default().to_owned(),
                    path: path.trim_matches('/').to_owned(),
                    query: query.to_owned(),
                    headers: parsed.headers.iter().map(lowered).collect(),
                });
            }
        }
        Err(io::ErrorKind::UnexpectedEof.into())
    }

    /// Returns whether the request is from another site's page, or for another site's name.
    ///
    /// Any site can point its own name at this computer, and a browser would then let it read the answers. No site owns
    /// an address, so with `--host` every address is accepted. The port is free, since containers and tunnels change it.
    pub fn is_foreign(&self, host_option: Option<&str>) -> bool {
        let is_ours = |host: &str| {
            let name = without_port(host);
            match name.parse::<IpAddr>() {
                Ok(address) => address.is_loopback() || host_option.is_some(),
                Err(_) => {
                    name == "localhost"
                        || host_option.is_some_and(|it| it.eq_ignore_ascii_case(name))
                }
            }
        };
        let host = self.values("host").next();
        let is_same =
            |origin: &str| host.is_some() && origin.split_once("://").map(|it| it.1) == host;
        !(self.values("host").all(is_ours) && self.values("origin").all(is_same))
    }

    fn values(&self, name: &'static str) -> impl Iterator<Item = &str> {
        self.headers.iter().filter(move |header| header.0 == name).map(|header| header.1.trim())
    }
}

fn without_port(host: &str) -> &str {
    let name = host.rsplit_once(':').filter(|(_, port)| port.parse::<u16>().is_ok());
    name.map_or(host, |it| it.0).trim_matches(['[', ']'])
}
