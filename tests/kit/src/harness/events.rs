//! `--format json`: one event a line, as Rust's own harness writes them for editors.

pub struct Test {
    pub name: &'static str,
    pub passed: bool,
    pub output: String,
}

pub fn run(tests: &[Test], filtered_out: usize) -> String {
    let count = tests.len();
    let mut lines = vec![format!(r#""type": "suite", "event": "started", "test_count": {count}"#)];
    for test in tests {
        let (name, event, output) = (quoted(test.name), word(test.passed), quoted(&test.output));
        lines.push(format!(r#""type": "test", "event": "started", "name": {name}"#));
        lines.push(format!(
            r#""type": "test", "name": {name}, "event": "{event}", "stdout": {output}"#
        ));
    }
    let failed = tests.iter().filter(|test| !test.passed).count();
    let (event, passed) = (word(failed == 0), count - failed);
    lines.push(format!(
        r#""type": "suite", "event": "{event}", "passed": {passed}, "failed": {failed}, {}"#,
        format_args!(r#""ignored": 0, "measured": 0, "filtered_out": {filtered_out}"#)
    ));
    objects(&lines)
}

pub fn list(names: &[&str]) -> String {
    let mut lines = vec![r#""type": "suite", "event": "discovery""#.to_owned()];
    lines.extend(names.iter().map(|name| {
        format!(
            r#""type": "test", "event": "discovered", "name": {}, "ignore": false"#,
            quoted(name)
        )
    }));
    lines.push(format!(
        r#""type": "suite", "event": "completed", "tests": {0}, "benchmarks": 0, "total": {0}, "ignored": 0"#,
        names.len()
    ));
    objects(&lines)
}

fn objects(lines: &[String]) -> String {
    lines.iter().map(|fields| format!("{{ {fields} }}\n")).collect()
}

fn word(passed: bool) -> &'static str {
    if passed { "ok" } else { "failed" }
}

/// Written here because a JSON crate would lengthen every exercise's first build.
fn quoted(text: &str) -> String {
    let escape = |character: char| match character {
        '"' | '\\' => format!("\\{character}"),
        '\n' => "\\n".to_owned(),
        ..' ' => format!("\\u{:04x}", u32::from(character)),
        _ => character.to_string(),
    };
    format!("\"{}\"", text.chars().map(escape).collect::<String>())
}
