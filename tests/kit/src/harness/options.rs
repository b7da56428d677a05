use std::io::IsTerminal;

pub const USAGE: &str = "\
Usage: cargo test [NAME] [-- OPTIONS]

Runs the checks whose names contain NAME, or all of them.

  --seed N       other random inputs (default 0)
  --nocapture    show more of what your code prints, even when it passes
  --direct       run in this process with no limits, as a debugger needs
  --exact        NAME is a whole name
  --skip NAME    leave out the checks whose names contain NAME
  --list         list the checks
  --color WHEN   auto, always or never
  --format json  print events for an editor, as Rust's own harness does
";

/// Flags of Rust's own harness that change no verdict.
const WITHOUT_EFFECT: [&str; 11] = [
    "-q",
    "--quiet",
    "--test",
    "--bench",
    "--include-ignored",
    "--exclude-should-panic",
    "--force-run-in-process",
    "--report-time",
    "--ensure-time",
    "--fail-fast",
    "--shuffle",
];

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Mode {
    #[default]
    Supervise,
    Worker,
    Direct,
    List,
    Help,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Format {
    #[default]
    Prose,
    Json,
    /// For the `workbook` program.
    Records,
}

#[derive(Default)]
pub struct Options {
    pub mode: Mode,
    pub seed: u64,
    pub colour: bool,
    pub show_output: bool,
    pub format: Format,
    pub threads: Option<usize>,
    pub rewrite_snapshots: bool,
    names: Vec<String>,
    skipped: Vec<String>,
    exact: bool,
    ignored_only: bool,
}

impl Options {
    /// Takes the flags of Rust's own harness too, because editors and cargo-nextest pass them.
    pub fn parse(mut args: impl Iterator<Item = String>) -> Result<Self, String> {
        let no_colour = std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
        let mut options =
            Self { colour: std::io::stdout().is_terminal() && !no_colour, ..Self::default() };
        while let Some(arg) = args.next() {
            let (flag, attached) =
                arg.split_once('=').map_or((&*arg, None), |(flag, value)| (flag, Some(value)));
            let mut value = || {
                attached
                    .map(str::to_owned)
                    .or_else(|| args.next())
                    .ok_or(format!("{flag} needs a value"))
            };
            match flag {
                "--seed" => {
                    options.seed = value()?.parse().map_err(|_| "--seed needs a whole number")?
                }
                "--color" => match &*value()? {
                    "always" => options.colour = true,
                    "never" => options.colour = false,
                    _ => {}
                },
                "--nocapture" | "--no-capture" | "--show-output" => options.show_output = true,
                "--exact" => options.exact = true,
                "--skip" => options.skipped.push(value()?),
                "--ignored" => options.ignored_only = true,
                "--list" => options.mode = Mode::List,
                "--direct" => options.mode = Mode::Direct,
                "--help" | "-h" => options.mode = Mode::Help,
                "--worker" => options.mode = Mode::Worker,
                "--records" => options.format = Format::Records,
                "--rewrite-snapshots" => options.rewrite_snapshots = true,
                "--format" => match &*value()? {
                    "json" => options.format = Format::Json,
                    "pretty" | "terse" => {}
                    _ => return Err("--format must be pretty, terse or json".to_owned()),
                },
                "--test-threads" => {
                    let threads = value()?.parse().ok().filter(|&threads| threads > 0);
                    options.threads = Some(threads.ok_or("--test-threads needs a number above 0")?);
                }
                "--" => options.names.extend(args.by_ref()),
                "-Z" | "--logfile" | "--shuffle-seed" => drop(value()?),
                _ if flag.starts_with("-Z") || WITHOUT_EFFECT.contains(&flag) => {}
                _ if flag.starts_with('-') => return Err(format!("unknown option {flag:?}")),
                _ => options.names.push(arg.clone()),
            }
        }
        Ok(options)
    }

    pub fn selects(&self, check: &str) -> bool {
        let matches = |name: &String| if self.exact { check == name } else { check.contains(name) };
        let wanted = self.names.is_empty() || self.names.iter().any(matches);
        wanted && !self.ignored_only && !self.skipped.iter().any(matches)
    }
}
