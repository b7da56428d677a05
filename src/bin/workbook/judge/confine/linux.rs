//! Landlock confines files and signals. A seccomp filter refuses what Landlock does not cover.
//!
//! Both bind the thread that asks for them, and all that it starts. So a program is started from a thread of its own.

use std::error::Error;
use std::io;
use std::path::{Path, PathBuf};
use std::process::{Child, Command};
use std::sync::LazyLock;
use std::{env, thread};

use landlock::{
    ABI, Access, AccessFs, Ruleset, RulesetAttr, RulesetCreatedAttr, RulesetStatus, Scope,
    path_beneath_rules,
};
use rustix::process::{Pid, Resource, Rlimit, prlimit};
use seccompiler::{BpfProgram, SeccompAction, SeccompFilter};

use super::Rights;

const LARGEST_FILE: u64 = 256 << 20;

const LIBRARIES: [&str; 8] = [
    "/lib",
    "/lib64",
    "/usr/lib",
    "/usr/lib64",
    "/usr/local/lib",
    "/nix/store",
    "/etc/ld.so.cache",
    "/dev/urandom",
];
const TOOLS: [&str; 4] = ["/bin", "/usr/bin", "/usr/libexec", "/usr/local/bin"];

/// The network, in all its kinds; and leaving the group of processes that is ended together.
const NEVER: &[i64] = &[libc::SYS_socket, libc::SYS_io_uring_setup, libc::SYS_setsid];

/// Changes to a file's mode, owner, times and attributes. The numbers are calls that libc does not name everywhere:
/// fchmodat2, setxattrat, removexattrat and file_setattr.
const NOT_FOR_AN_ANSWER: &[&[i64]] = &[
    &[
        libc::SYS_fchmod,
        libc::SYS_fchmodat,
        libc::SYS_fchown,
        libc::SYS_fchownat,
        libc::SYS_utimensat,
        libc::SYS_truncate,
    ],
    &[libc::SYS_setxattr, libc::SYS_lsetxattr, libc::SYS_fsetxattr],
    &[libc::SYS_removexattr, libc::SYS_lremovexattr, libc::SYS_fremovexattr],
    &[452, 463, 466, 469],
    #[cfg(target_arch = "x86_64")]
    &[
        libc::SYS_chmod,
        libc::SYS_chown,
        libc::SYS_lchown,
        libc::SYS_utime,
        libc::SYS_utimes,
        libc::SYS_futimesat,
    ],
];

pub fn is_possible() -> bool {
    static ANSWER: LazyLock<bool> = LazyLock::new(|| {
        let rights = Rights { read: Vec::new(), write: env::temp_dir(), is_compiler: false };
        thread::spawn(move || restrict_this_thread(&rights).is_ok()).join().unwrap_or(false)
    });
    *ANSWER
}

pub fn spawn(command: &mut Command, rights: &Rights) -> io::Result<Child> {
    let confined = || {
        if is_possible() {
            restrict_this_thread(rights).map_err(io::Error::other)?;
        }
        command.spawn()
    };
    let child =
        thread::scope(|scope| scope.spawn(confined).join()).expect("starting does not panic")?;
    // This fails only for a program that has ended already.
    let limit = Rlimit { current: Some(LARGEST_FILE), maximum: Some(LARGEST_FILE) };
    let _ = prlimit(Some(Pid::from_child(&child)), Resource::Fsize, limit);
    Ok(child)
}

fn restrict_this_thread(rights: &Rights) -> Result<(), Box<dyn Error + Send + Sync>> {
    // An older kernel enforces the part that it knows.
    let abi = ABI::V6;
    let mut read: Vec<PathBuf> = LIBRARIES.map(PathBuf::from).into();
    match rights.is_compiler {
        true => read.extend(TOOLS.map(PathBuf::from).into_iter().chain(c_tools())),
        false => read.push("/proc".into()),
    }
    let status = Ruleset::default()
        .handle_access(AccessFs::from_all(abi))?
        .scope(Scope::from_all(abi))?
        .create()?
        .add_rules(path_beneath_rules(read.iter().chain(&rights.read), AccessFs::from_read(abi)))?
        .add_rules(path_beneath_rules(
            [&rights.write, Path::new("/dev/null")],
            AccessFs::from_all(abi),
        ))?
        // The compiler lists folders to find libraries. It can tell an answer nothing of what it sees there.
        .add_rules(path_beneath_rules(rights.is_compiler.then_some("/"), AccessFs::ReadDir))?
        .restrict_self()?;
    if status.ruleset == RulesetStatus::NotEnforced {
        return Err("this kernel has no Landlock".into());
    }

    let more = NOT_FOR_AN_ANSWER.concat().into_iter().filter(|_| !rights.is_compiler);
    let calls = more.chain(NEVER.iter().copied()).map(|call| (call, Vec::new())).collect();
    let refusal = SeccompAction::Errno(libc::EPERM as u32);
    let filter =
        SeccompFilter::new(calls, SeccompAction::Allow, refusal, env::consts::ARCH.try_into()?)?;
    Ok(seccompiler::apply_filter(&BpfProgram::try_from(filter)?)?)
}

/// Returns the folders of the C compiler that links, which may be installed anywhere.
fn c_tools() -> Vec<PathBuf> {
    let path = env::var_os("PATH").unwrap_or_default();
    let cc = env::split_paths(&path).find_map(|dir| dir.join("cc").canonicalize().ok());
    let beside =
        |cc: PathBuf| [".", "../lib", "../lib64", "../libexec"].map(|dir| cc.with_file_name(dir));
    cc.into_iter().flat_map(beside).collect()
}
