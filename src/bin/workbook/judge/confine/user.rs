//! A user with no rights, for when the grader runs as root.

use std::io;
use std::path::Path;
use std::process::Command;

/// A number that serves as user and group. It needs no account.
#[derive(Clone, Copy)]
#[cfg_attr(not(unix), expect(dead_code, reason = "only Unix has root"))]
pub struct OtherUser(u32);

#[cfg(unix)]
impl OtherUser {
    /// Gives each lane its own, so that they cannot read each other even with no Landlock.
    pub fn for_lane(lane: usize) -> Option<Self> {
        let user = Self(65_533 - lane as u32);
        // Root in a container may have no other user to become.
        let mut probe = Command::new("true");
        user.run_as(&mut probe);
        (Self::is_root() && probe.env("PATH", "/usr/bin:/bin").status().is_ok()).then_some(user)
    }

    pub fn is_root() -> bool {
        rustix::process::geteuid().is_root()
    }

    pub fn run_as(self, command: &mut Command) {
        use std::os::unix::process::CommandExt;
        command.uid(self.0).gid(self.0);
    }

    /// Lets this user, and no other, look into root's folder `dir`.
    pub fn admit_to(self, dir: &Path) -> io::Result<()> {
        use std::os::unix::fs::{PermissionsExt, chown};
        chown(dir, None, Some(self.0))?;
        std::fs::set_permissions(dir, PermissionsExt::from_mode(0o750))
    }

    /// Gives this user `path` and all that is in it.
    pub fn give(self, path: &Path) -> io::Result<()> {
        if path.symlink_metadata()?.is_dir() {
            std::fs::read_dir(path)?.try_for_each(|entry| self.give(&entry?.path()))?;
        }
        std::os::unix::fs::lchown(path, Some(self.0), Some(self.0))
    }

    pub fn can_read(self, path: &Path) -> bool {
        use std::os::unix::fs::PermissionsExt;
        let allows = |path: &Path, bit: u32| {
            path.metadata().is_ok_and(|it| it.permissions().mode() & bit != 0)
        };
        allows(path, 0o004) && path.ancestors().skip(1).all(|dir| allows(dir, 0o001))
    }

    /// Closes `dir` to all but its owner.
    pub fn keep_out_of(dir: &Path) -> io::Result<()> {
        std::fs::set_permissions(dir, std::os::unix::fs::PermissionsExt::from_mode(0o700))
    }
}

#[cfg(not(unix))]
impl OtherUser {
    pub fn for_lane(_: usize) -> Option<Self> {
        None
    }

    pub fn is_root() -> bool {
        false
    }

    pub fn run_as(self, _: &mut Command) {}

    pub fn admit_to(self, _: &Path) -> io::Result<()> {
        Ok(())
    }

    pub fn give(self, _: &Path) -> io::Result<()> {
        Ok(())
    }

    pub fn can_read(self, _: &Path) -> bool {
        true
    }

    pub fn keep_out_of(_: &Path) -> io::Result<()> {
        Ok(())
    }
}
