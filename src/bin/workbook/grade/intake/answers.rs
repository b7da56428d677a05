//! Picks each chapter's answer from a submission's files, and accounts for the rest.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use anyhow::{Result, ensure};

use super::reading::{self, SourceFile};
use super::recognition::names_after;
use super::{Recogniser, Submission};
use crate::course::answer::{Answer, LARGEST_ANSWER};
use crate::course::manifest::{Chapter, Manifest};
use crate::report::feedback::first_few;

const MOST_NAMED: usize = 20;

pub enum Found {
    Answer(Answer),
    /// It earns nothing, for the reason held.
    Refused(String),
    /// The teacher must look, for the reason held: two answers are equally likely, or an archive could not be read.
    Unclear(String),
}

#[derive(Default)]
pub struct Answers {
    /// By the chapter's folder. An untouched stub is not here.
    pub found: BTreeMap<String, Found>,
    pub notes: Vec<String>,
}

/// A file that may be a chapter's `lib.rs`, with its modules.
struct Candidate<'a> {
    chapter: &'a Chapter,
    /// The indices of its files, the root first.
    files: Vec<usize>,
    rank: Rank,
}

/// Of two candidates, the lesser is the likelier.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    recency: Reverse<u64>,
    is_loose: bool,
    is_outside_exercises: bool,
    depth: usize,
}

/// An `Err` means that nothing can be graded.
pub fn find(
    submission: &Submission,
    graded: &Manifest,
    recogniser: &Recogniser<'_>,
) -> Result<Answers> {
    let mut contents = reading::read(submission)?;
    let mut is_the_courses = recogniser.are_the_courses(&contents.files).into_iter();
    contents.files.retain(|_| is_the_courses.next() == Some(false));
    let files = &contents.files;
    let mut candidates = candidates(files, graded, recogniser);
    candidates.sort_by_key(|candidate| candidate.rank);

    let (mut answers, mut accounted) = (Answers::default(), BTreeSet::new());
    let is_stub = |it: &Candidate<'_>| {
        files[it.files[0]].text.as_ref().is_some_and(|text| recogniser.is_stub(it.chapter, text))
    };
    let is_graded = |it: &Candidate<'_>| {
        graded.chapters.iter().any(|chapter| chapter.folder == it.chapter.folder)
    };
    let has_any = candidates.iter().any(is_graded);
    // Earlier homework lies in its own folders, and needs no remark. A loose file may be this week's, in error.
    accounted.extend(
        candidates
            .iter()
            .filter(|it| is_stub(it) || !is_graded(it) && !it.rank.is_loose)
            .flat_map(|it| it.files.clone()),
    );
    for chapter in &graded.chapters {
        let mut theirs =
            candidates.iter().filter(|it| it.chapter.folder == chapter.folder && !is_stub(it));
        let Some(best) = theirs.next() else { continue };
        let (path, answer) = (&files[best.files[0]].path, answer_of(files, best));
        accounted.extend(&best.files);
        let mut tie = None;
        for other in theirs {
            let other_path = &files[other.files[0]].path;
            accounted.extend(&other.files);
            if answer_of(files, other) == answer {
                continue;
            } else if other.rank == best.rank {
                tie = Some(format!(
                    "both {path} and {other_path} hold an answer. Remove one or, if these are several submissions, add --each"
                ));
            } else if tie.is_none() {
                let earlier =
                    if other.rank.recency == best.rank.recency { "" } else { "the earlier " };
                answers
                    .notes
                    .push(format!("{}: graded {path}, not {earlier}{other_path}", chapter.folder));
            }
        }
        let too_large =
            || Found::Refused(format!("{path} holds more than the limit of 1 MiB of source\n"));
        let found = tie.map(Found::Unclear).or(answer.map(Found::Answer)).unwrap_or_else(too_large);
        answers.found.insert(chapter.folder.clone(), found);
    }

    let is_unused = |(index, file): &(usize, &SourceFile)| {
        let is_shipped = file.text.as_ref().is_some_and(|text| recogniser.is_as_shipped(text));
        !accounted.contains(index) && !is_shipped
    };
    let unused: Vec<_> =
        files.iter().enumerate().filter(is_unused).map(|(_, file)| file.path.clone()).collect();
    answers.notes.extend(
        listed("not used", &unused).into_iter().chain(listed("not read", &contents.unread)),
    );
    let what_there_is =
        answers.notes.iter().cloned().chain(listed("other files", &contents.others));
    ensure!(
        has_any,
        "it holds no answer, such as {}/src/lib.rs{}",
        graded.chapters[0].folder,
        what_there_is.map(|note| format!("; {note}")).collect::<String>()
    );
    // The missing chapters may be in what could not be read, so a zero for them would be a guess.
    if let Some(unread) = &contents.may_hide_work {
        for chapter in &graded.chapters {
            answers
                .found
                .entry(chapter.folder.clone())
                .or_insert_with(|| Found::Unclear(format!("its answer may be in {unread}")));
        }
    }
    Ok(answers)
}

fn candidates<'a>(
    files: &[SourceFile],
    graded: &'a Manifest,
    recogniser: &Recogniser<'a>,
) -> Vec<Candidate<'a>> {
    let lowered: Vec<String> = files.iter().map(|file| file.path.to_lowercase()).collect();
    let mut order: Vec<usize> = (0..files.len()).collect();
    // A root comes before the files that may be its modules.
    order.sort_by_key(|&index| {
        (!lowered[index].ends_with("lib.rs"), lowered[index].matches('/').count())
    });

    let (mut candidates, mut modules) = (Vec::new(), BTreeSet::new());
    for index in order {
        let (file, names): (_, Vec<&str>) = (&files[index], lowered[index].split('/').collect());
        // The first name is the submission's own, which may be `solutions` when an author grades those.
        let is_the_workbooks = names[1..].iter().any(|name| ["solutions", "saved"].contains(name));
        if modules.contains(&index) || is_the_workbooks {
            continue;
        }
        let own = with_modules(files, index);
        let named = match names[..] {
            [.., folder, "src", "lib.rs"] | [.., folder, "lib.rs"] => recogniser.by_name(folder),
            _ => None,
        };
        let source =
            || own.iter().filter_map(|&index| files[index].text.as_deref()).collect::<String>();
        let is_all_there_is =
            files.len() == 1 && graded.chapters.len() == 1 && lowered[index].ends_with("lib.rs");
        let chapter = named
            .or_else(|| recogniser.by_content(&source()))
            .or_else(|| recogniser.by_name(names.last()?))
            .or(graded.chapters.first().filter(|_| is_all_there_is));
        if let Some(chapter) = chapter {
            modules.extend(own[1..].iter().copied());
            let rank = Rank {
                recency: Reverse(file.recency),
                is_loose: named.is_none(),
                is_outside_exercises: !names.contains(&"exercises"),
                depth: names.len(),
            };
            candidates.push(Candidate { chapter, files: own, rank });
        }
    }
    candidates
}

/// Returns `root`, and the files beside and under it that it names, or that those name.
fn with_modules(files: &[SourceFile], root: usize) -> Vec<usize> {
    let dir = folder_of(&files[root].path);
    let (mut own, mut next) = (vec![root], 0);
    while let Some(text) =
        own.get(next).map(|&index| files[index].text.as_deref().unwrap_or_default())
    {
        next += 1;
        let declared: BTreeSet<&str> = names_after("mod", text).collect();
        let names_paths = text.contains("#[path") || text.contains("include");
        // The files are sorted by path, so those under `dir` are side by side.
        let first = files.partition_point(|file| *file.path < *dir);
        let under = (first..files.len())
            .map_while(|index| Some((index, files[index].path.strip_prefix(dir)?)));
        for (index, rest) in under.take_while(|_| !declared.is_empty() || names_paths) {
            let mut names = rest.trim_end_matches("/mod.rs").rsplit('/');
            let name = names.next().unwrap_or_default();
            let is_named = declared.contains(name.trim_end_matches(".rs"))
                || names_paths && text.contains(&format!("{name}\""));
            if is_named && is_a_plain_path(rest) && !own.contains(&index) {
                own.push(index);
            }
        }
    }
    own
}

/// Returns whether `path` is safe to write under a folder, on any system.
fn is_a_plain_path(path: &str) -> bool {
    let is_plain = |it: char| it.is_alphanumeric() || "_-. ".contains(it);
    path.len() < 200
        && path != "lib.rs"
        && path
            .split('/')
            .all(|name| !name.is_empty() && !name.starts_with('.') && name.chars().all(is_plain))
}

/// Returns `None` if it is over the limit.
fn answer_of(files: &[SourceFile], candidate: &Candidate<'_>) -> Option<Answer> {
    let (root, modules) = candidate.files.split_first()?;
    let mut answer = Answer::of_one_file(files[*root].text.as_ref()?);
    let mut modules: Vec<_> = modules.iter().map(|&index| &files[index]).collect();
    modules.sort_by_key(|file| file.recency);
    for file in modules {
        answer.0.insert(
            file.path[folder_of(&files[*root].path).len()..].to_owned(),
            file.text.clone()?.into(),
        );
    }
    (answer.0.values().map(|file| file.len() as u64).sum::<u64>() <= LARGEST_ANSWER)
        .then_some(answer)
}

fn folder_of(path: &str) -> &str {
    &path[..path.rfind('/').map_or(0, |at| at + 1)]
}

fn listed(heading: &str, items: &[String]) -> Option<String> {
    (!items.is_empty()).then(|| format!("{heading}: {}", first_few(items, MOST_NAMED)))
}
