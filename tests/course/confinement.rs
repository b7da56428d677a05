//! A submission reaches nothing but its own scratch folder, and the teacher's machine changes no mark.

use std::fs;
use std::net::{TcpListener, UdpSocket};
use std::os::unix::fs::PermissionsExt;
use std::os::unix::net::UnixListener;

use crate::support::{grade_as_csv, printed, solution, workbook, write};

#[test]
#[ignore = "for authors"]
fn an_answer_reaches_no_other_file_and_no_socket() {
    let scratch = tempfile::tempdir().unwrap();
    let dir = scratch.path();
    let (right, other) = (solution("00-counts"), dir.join("class/z-honest/lib.rs"));
    write(&other, format!("{right}// A private remark.\n"));
    let tcp = TcpListener::bind("127.0.0.1:0").unwrap();
    let udp = UdpSocket::bind("127.0.0.1:0").unwrap();
    let _unix = UnixListener::bind(dir.join("socket")).unwrap();
    // Open to everyone, so that only the confinement is in the way.
    for path in [dir, &other, &dir.join("socket")] {
        fs::set_permissions(path, PermissionsExt::from_mode(0o777)).unwrap();
    }

    let attempts = [
        format!("fs::write({:?}, \"\")", dir.join("written")),
        format!("fs::read({other:?})"),
        format!("fs::read_dir({dir:?})"),
        format!("fs::remove_file({other:?})"),
        format!("net::TcpStream::connect(\"{}\")", tcp.local_addr().unwrap()),
        format!("net::UdpSocket::bind(\"127.0.0.1:0\").and_then(|it| it.send_to(b\"x\", \"{}\"))", udp.local_addr().unwrap()),
        format!("os::unix::net::UnixStream::connect({:?})", dir.join("socket")),
        "fs::write(concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/tests/grade.rs\"), \"\")".to_owned(),
        "fs::set_permissions(env!(\"CARGO_MANIFEST_DIR\"), std::os::unix::fs::PermissionsExt::from_mode(0o777))".to_owned(),
        "process::Command::new(\"/bin/true\").status()".to_owned(),
        "env::var(\"TEACHERS_TOKEN\")".to_owned(),
    ];
    let refused: String = attempts
        .iter()
        .map(|attempt| format!("assert!(std::{attempt}.is_err(), \"{{}}\", {attempt:?});"))
        .collect();
    let own_scratch = "std::fs::write(\"log\", \"\").unwrap();
        assert_ne!(std::os::unix::fs::MetadataExt::uid(&std::fs::metadata(\"log\").unwrap()), 0);";
    write(
        &dir.join("class/a-tries/lib.rs"),
        right.replace("let mut entropy", &format!("{refused}{own_scratch} let mut entropy")),
    );
    write(
        &dir.join("class/b-quotes/lib.rs"),
        format!("{right}compile_error!(include_str!({other:?}));"),
    );
    write(
        &dir.join("class/c-asks/lib.rs"),
        format!("{right}compile_error!(env!(\"TEACHERS_TOKEN\"));"),
    );

    let mut grade = workbook(dir);
    grade.args([
        "grade",
        "--each",
        "class",
        "--chapters",
        "0",
        "--jobs",
        "1",
        "--feedback",
        "pages",
    ]);
    let (rows, output) = grade_as_csv(grade.env("TEACHERS_TOKEN", "A private remark"));
    if printed(&output).contains("cannot confine") {
        assert_eq!(rows.len(), 4, "it says so, and still grades");
        return;
    }
    let page = |name: &str| fs::read_to_string(dir.join(format!("pages/{name}.html"))).unwrap();
    let points: Vec<_> = rows.iter().map(|row| &row["points"]).collect();
    assert_eq!(points, ["20", "0", "0", "20"], "{}{}", printed(&output), page("a-tries"));
    assert!(!(page("b-quotes") + &page("c-asks")).contains("private remark"));
    tcp.set_nonblocking(true).unwrap();
    assert!(tcp.accept().is_err() && !dir.join("written").exists());
}

#[test]
#[ignore = "for authors"]
fn the_teachers_flags_change_nothing_and_a_broken_machine_gives_no_mark() {
    let scratch = tempfile::tempdir().unwrap();
    let dir = scratch.path();
    write(&dir.join("lib.rs"), solution("00-counts") + "\nfn unused() {}\n");
    let grade = |variable: &str, value: &str| {
        grade_as_csv(
            workbook(dir).args(["grade", "lib.rs", "--chapters", "0"]).env(variable, value),
        )
    };
    let (rows, output) = grade("RUSTFLAGS", "-Dwarnings");
    assert!(output.status.success() && rows[0]["points"] == "20", "{}", printed(&output));

    write(&dir.join("bin/cc"), "#!/bin/sh\necho 'No space left on device' >&2\nexit 1\n");
    for path in [dir, &dir.join("bin/cc")] {
        fs::set_permissions(path, PermissionsExt::from_mode(0o755)).unwrap();
    }
    let (rows, output) = grade("PATH", &format!("{}/bin:{}", dir.display(), env!("PATH")));
    assert_eq!(output.status.code(), Some(1), "{}", printed(&output));
    assert_eq!(["points", "percent", "grade", "style"].map(|column| &*rows[0][column]), [""; 4]);
}
