//! How course sites name the files of a bulk download.

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Site {
    Canvas,
    Moodle,
    Blackboard,
}

#[derive(Clone)]
pub struct Student {
    pub site: Site,
    pub name: String,
    /// What the site's gradebook knows them by.
    pub id: String,
    /// Only Canvas says.
    pub is_late: bool,
    /// Only Blackboard says. It is the time of the last attempt.
    pub submitted: String,
    /// What all their files start with.
    prefix: String,
}

/// One file or folder of a download.
pub struct Upload {
    pub student: Student,
    /// What the student called it. It is empty for what the site itself has written.
    pub original: String,
    pub recency: u64,
}

impl Student {
    fn new(site: Site, name: &str, id: &str) -> Self {
        let prefix = format!("{name}_{id}");
        Self {
            site,
            name: name.to_owned(),
            id: id.to_owned(),
            is_late: false,
            submitted: String::new(),
            prefix,
        }
    }

    pub fn key(&self) -> (Site, String) {
        (self.site, self.prefix.clone())
    }

    pub fn in_words(&self) -> String {
        if self.name.is_empty() { self.id.clone() } else { format!("{} ({})", self.name, self.id) }
    }

    /// Takes in what one more of their uploads says.
    pub fn learn(&mut self, upload: &Upload, first_line: impl FnOnce() -> Option<String>) {
        self.is_late |= upload.student.is_late;
        self.submitted = upload.student.submitted.clone().max(self.submitted.clone());
        // A user name may have underscores, so only Blackboard's note on the attempt shows where it starts.
        if self.site == Site::Blackboard
            && upload.original.is_empty()
            && let Some(line) = first_line()
            && let Some((name, user)) = line
                .trim()
                .strip_suffix(')')
                .and_then(|it| it.split_once(": ")?.1.rsplit_once(" ("))
            && self.prefix.ends_with(&format!("_{user}"))
        {
            (self.name, self.id) = (name.to_owned(), user.to_owned());
        }
    }
}

pub fn recognise(name: &str) -> Option<Upload> {
    moodle(name).or_else(|| blackboard(name)).or_else(|| canvas(name))
}

fn is_number(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// `Full Name_ID_assignsubmission_file`, as a folder, or before `_original` as a file.
fn moodle(name: &str) -> Option<Upload> {
    let (who, rest) = name.split_once("_assignsubmission_")?;
    let (name, id) = who.rsplit_once('_').filter(|(_, id)| is_number(id))?;
    let original = rest.split_once('_').map_or("", |(_, original)| original).to_owned();
    Some(Upload { student: Student::new(Site::Moodle, name, id), original, recency: 0 })
}

/// `Assignment_user_attempt_2026-01-31-23-59-59`, before `_original` or `.txt`.
fn blackboard(name: &str) -> Option<Upload> {
    let (prefix, rest) = name.split_once("_attempt_")?;
    let (time, original) = rest.split_at_checked(19)?;
    let recency = time.replace('-', "").parse().ok()?;
    let student = Student::new(Site::Blackboard, "", prefix.rsplit_once('_')?.1);
    let student = Student { prefix: prefix.to_owned(), submitted: time.to_owned(), ..student };
    Some(Upload {
        student,
        original: original.strip_prefix('_').unwrap_or_default().to_owned(),
        recency,
    })
}

/// `name[_LATE]_USERID`, or `[LATE_]anon_CODE`, before `_FILEID_original`, `_text.html` or `_link.html`.
fn canvas(name: &str) -> Option<Upload> {
    let words: Vec<&str> = name.split('_').collect();
    let is_the_id = |&at: &usize| {
        let has_more = is_number(words[at + 1]) && at + 2 < words.len()
            || ["text.html", "link.html"].contains(&words[at + 1]);
        has_more && (is_number(words[at]) || words[at - 1] == "anon")
    };
    let at = (1..words.len().saturating_sub(1)).find(is_the_id)?;
    let name =
        words[..at].iter().copied().filter(|&word| word != "LATE").collect::<Vec<_>>().join("_");
    // Canvas writes names in small letters, and without spaces or signs.
    if name.contains(|it: char| {
        it.is_uppercase()
            || it.is_ascii_whitespace()
            || it.is_ascii_punctuation() && !"_-".contains(it)
    }) {
        return None;
    }
    let student = Student {
        is_late: words[..at].contains(&"LATE"),
        ..Student::new(Site::Canvas, &name, words[at])
    };
    Some(Upload {
        student,
        original: without_copy_number(&words[at + 2..].join("_")),
        recency: words[at + 1].parse().unwrap_or(0),
    })
}

/// Canvas renames a file that is handed in again: `lib.rs` becomes `lib-1.rs`.
fn without_copy_number(name: &str) -> String {
    let renamed =
        name.rsplit_once('.').and_then(|(stem, ending)| Some((stem.rsplit_once('-')?, ending)));
    match renamed {
        Some(((stem, number), ending)) if is_number(number) => format!("{stem}.{ending}"),
        _ => name.to_owned(),
    }
}
