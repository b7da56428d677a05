//! Finds answers that are the same but for comments, layout, names and the order of their functions.
//!
//! Short right answers do coincide, so what it finds is a lead for the teacher. It changes no mark.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::{Delimiter, TokenStream, TokenTree};

use crate::course::answer::Answer;
use crate::course::files::Files;
use crate::course::manifest::{Chapter, Manifest};
use crate::judge::digest;

/// Less than this much of one's own says nothing.
const FEWEST_TOKENS: usize = 40;

const KEYWORDS: [&str; 16] = [
    "as", "break", "continue", "else", "false", "for", "if", "in", "let", "loop", "match", "move",
    "return", "self", "true", "while",
];

/// The number of tokens in each function's body, by a digest of those tokens.
type Bodies = BTreeMap<u64, usize>;

pub struct Copies {
    /// For each chapter's number: the stub's bodies, and those of the answers that the course ships.
    shipped: BTreeMap<u32, (Bodies, Vec<Bodies>)>,
    /// The submissions that have each answer, by the chapter's number and a digest.
    owners: BTreeMap<(u32, u64), Vec<usize>>,
    published: BTreeSet<(usize, u32)>,
}

impl Copies {
    pub fn new(manifest: &Manifest, clean: &Files) -> Self {
        let of = |path: String| {
            bodies(&Answer::of_one_file(clean.get(&path).cloned().unwrap_or_default()))
        };
        let shipped = |chapter: &Chapter| {
            let answers =
                [chapter.solution_file(), format!("{}/second.rs", chapter.solution_dir())].map(of);
            (chapter.number(), (of(chapter.exercise_file()), answers.into()))
        };
        Self {
            shipped: manifest.chapters.iter().map(shipped).collect(),
            owners: BTreeMap::new(),
            published: BTreeSet::new(),
        }
    }

    pub fn add(&mut self, submission: usize, chapter: &Chapter, answer: &Answer) {
        let (given, shipped) = &self.shipped[&chapter.number()];
        let mut own = bodies(answer);
        let holds = |all: &Bodies| {
            !all.is_empty() && all.keys().all(|it| own.contains_key(it) || given.contains_key(it))
        };
        if shipped.iter().any(holds) {
            self.published.insert((submission, chapter.number()));
            return;
        }
        own.retain(|digest, _| !given.contains_key(digest));
        if own.values().sum::<usize>() >= FEWEST_TOKENS {
            self.owners
                .entry((chapter.number(), digest::of_value(&own)))
                .or_default()
                .push(submission);
        }
    }

    pub fn is_published(&self, submission: usize, chapter: &Chapter) -> bool {
        self.published.contains(&(submission, chapter.number()))
    }

    /// Returns the other submissions that have the same answer.
    pub fn sharers(&self, submission: usize, chapter: &Chapter) -> Vec<usize> {
        let mut groups = self
            .owners
            .range((chapter.number(), 0)..=(chapter.number(), u64::MAX))
            .map(|(_, group)| group);
        let group = groups.find(|group| group.contains(&submission));
        group.into_iter().flatten().copied().filter(|&other| other != submission).collect()
    }
}

fn bodies(answer: &Answer) -> Bodies {
    let tokens: Vec<String> =
        answer.0.values().flat_map(|file| tokens(&String::from_utf8_lossy(file))).collect();
    let defined: BTreeSet<&String> =
        tokens.windows(2).filter(|pair| pair[0] == "fn").map(|pair| &pair[1]).collect();
    let (mut found, mut at) = (Bodies::new(), 0);
    while let Some(start) =
        tokens[at..].iter().position(|token| token == "fn").map(|found| at + found)
    {
        let open = tokens[start..]
            .iter()
            .position(|token| token == "{")
            .map_or(tokens.len(), |found| start + found);
        let mut depth = 0;
        let closes = |token: &String| {
            depth += i32::from(token == "{") - i32::from(token == "}");
            depth == 0
        };
        at = tokens[open..].iter().position(closes).map_or(tokens.len(), |found| open + found);
        let body = blinded(&tokens[open..at], &defined);
        found.insert(digest::of_value(&body), body.len());
    }
    found
}

/// Keeps keywords, operators, numbers and the library's methods. Drops what a formatter adds or removes.
fn blinded<'t>(body: &'t [String], defined: &BTreeSet<&String>) -> Vec<&'t str> {
    let mut kept = Vec::new();
    for (index, token) in body.iter().enumerate() {
        let near = |offset| {
            index.checked_add_signed(offset).and_then(|at| body.get(at)).map_or("", String::as_str)
        };
        let is_a_method = near(-1) == "."
            && near(-2) != "."
            && ["(", ":"].contains(&near(1))
            && !defined.contains(token);
        let is_a_word = token.starts_with(|it: char| it.is_alphabetic() || "_\"".contains(it));
        match token.as_str() {
            "{" | "}" | "," | ";" => {}
            _ if !is_a_word || is_a_method || KEYWORDS.contains(&token.as_str()) => {
                kept.push(token.as_str())
            }
            // Renaming turns `Leaf { weight }` into `Leaf { weight: w }`.
            _ if kept.ends_with(&["name", ":"]) => drop(kept.pop()),
            _ => kept.push("name"),
        }
    }
    kept
}

/// Leaves out comments and attributes. A file that cannot be split into tokens has none.
fn tokens(source: &str) -> Vec<String> {
    let mut flat: Vec<String> = Vec::new();
    let mut open = vec![(source.parse::<TokenStream>().unwrap_or_default().into_iter(), "")];
    while let Some((rest, closing)) = open.last_mut() {
        match rest.next() {
            None => {
                flat.push((*closing).to_owned());
                open.pop();
            }
            Some(TokenTree::Group(_)) if flat.last().is_some_and(|last| last == "#") => {
                drop(flat.pop())
            }
            Some(TokenTree::Group(group)) => {
                let (opening, closing) = match group.delimiter() {
                    Delimiter::Brace => ("{", "}"),
                    Delimiter::Bracket => ("[", "]"),
                    _ => ("(", ")"),
                };
                flat.push(opening.to_owned());
                open.push((group.stream().into_iter(), closing));
            }
            Some(token) => flat.push(token.to_string()),
        }
    }
    flat
}
