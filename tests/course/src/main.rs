//! `cargo course`: commands for those who write the course.

use std::process::ExitCode;
use std::{fs, io};

use anyhow::{Context, Result, bail, ensure};
use course::workbook::manifest::Chapter;
use course::workbook::{Course, files, process, saved};
use course::{answers, derived, proof};

const USAGE: &str = "\
usage: cargo course COMMAND

  regenerate [CHAPTER...]   rewrite snapshots, figures and the book's excerpts
  stubs [CHAPTER...]        derive exercises from their solutions; what was there is saved first
  prove [CHAPTER...]        test stub, solution, second answer and mistakes; print each mistake's failure
  answers                   print what Rust makes of the live figures' inputs, which it reads as JSON
  package                   build a .crate that carries the whole course";

fn main() -> ExitCode {
    match run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

fn run() -> Result<()> {
    let course = course::this_course()?;
    let args: Vec<String> = std::env::args().skip(1).collect();
    let Some((command, names)) = args.split_first() else { bail!(USAGE) };
    let mut chapters =
        names.iter().map(|name| course.manifest.find(name)).collect::<Result<Vec<_>>>()?;
    if chapters.is_empty() {
        chapters.extend(&course.manifest.chapters);
    }
    match &**command {
        "regenerate" => chapters.iter().try_for_each(|chapter| regenerate(&course, chapter)),
        "stubs" => chapters.iter().try_for_each(|chapter| write_stub(&course, chapter)),
        "prove" => {
            let mut overlay = course::scratch_copy(&course)?;
            chapters.iter().try_for_each(|chapter| {
                proof::prove(&course, &mut overlay, chapter, &|line| println!("{line}"))
            })
        }
        "answers" => {
            println!("{}", answers::answer_all(&io::read_to_string(io::stdin())?)?);
            Ok(())
        }
        "package" => package(&course),
        _ => bail!(USAGE),
    }
}

fn write_stub(course: &Course, chapter: &Chapter) -> Result<()> {
    if let Some(copy) = saved::replace(course, chapter, course.stub(chapter)?.as_bytes())? {
        println!("wrote {}; what it held is saved in {copy}", chapter.exercise_file());
    }
    Ok(())
}

fn regenerate(course: &Course, chapter: &Chapter) -> Result<()> {
    for (path, text) in derived::book_files(course, chapter)? {
        write(course, &path, &text)?;
    }
    let package = chapter.solution_package();
    let mut cargo = process::cargo();
    cargo.current_dir(&course.root).args([
        "test",
        "--quiet",
        "--package",
        &package,
        "--test",
        "grade",
        "--",
        "--rewrite-snapshots",
    ]);
    ensure!(
        cargo.status()?.success(),
        "the solution to {} does not pass its checks",
        chapter.folder
    );
    Ok(())
}

fn write(course: &Course, path: &str, text: &str) -> Result<()> {
    let location = course.root.join(path);
    if !fs::read(&location).is_ok_and(|present| present == text.as_bytes()) {
        fs::create_dir_all(location.parent().unwrap_or(&course.root))?;
        fs::write(location, text).with_context(|| format!("cannot write {path}"))?;
        println!("wrote {path}");
    }
    Ok(())
}

fn package(course: &Course) -> Result<()> {
    let archive = course.root.join(files::ARCHIVE);
    fs::write(&archive, files::to_zip(&files::collect(&course.root, |_| {})?)?)?;
    // The archive is never committed, so the tree counts as dirty.
    let status = process::cargo()
        .current_dir(&course.root)
        .args(["package", "--allow-dirty", "--no-verify"])
        .status();
    fs::remove_file(archive)?;
    ensure!(status?.success(), "cargo package failed");
    Ok(())
}
