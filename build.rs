//! Packs a clean copy of the course into the `workbook` program, for `init` and `grade`.

#[cfg(feature = "workbook")]
#[allow(dead_code, reason = "the program uses the rest")]
#[path = "src/bin/workbook/course"]
mod course {
    pub mod files;
    pub mod stub;
}

#[cfg(feature = "workbook")]
fn main() -> std::io::Result<()> {
    use std::path::Path;
    use std::{env, fs};

    use course::files;

    println!("cargo::rerun-if-env-changed=WORKBOOK_ROOT");
    println!("cargo::rustc-env=TARGET={}", env::var("TARGET").expect("cargo sets TARGET"));
    // Answers are not read, so they are not watched: editing an exercise never rebuilds the program.
    let watch = |path: &str| println!("cargo::rerun-if-changed={path}");
    let archive = if Path::new("solutions").is_dir() {
        files::to_zip(&files::collect(Path::new("."), watch)?)?
    } else {
        watch(files::ARCHIVE);
        fs::read(files::ARCHIVE).map_err(|error| {
            std::io::Error::other(format!(
                "{}: {error}. Build packages with `cargo course package`",
                files::ARCHIVE
            ))
        })?
    };
    fs::write(
        Path::new(&env::var_os("OUT_DIR").expect("cargo sets OUT_DIR")).join(files::ARCHIVE),
        archive,
    )
}

#[cfg(not(feature = "workbook"))]
fn main() {
    println!("cargo::rerun-if-env-changed=WORKBOOK_ROOT");
}
