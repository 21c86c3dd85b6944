//! How much memory the system allows this process: by `ulimit -v` and `ulimit -d`, past which an allocation fails, and
//! by its control group, past which it is killed. Containers and the schedulers of clusters set the last.

use std::fs;
use std::path::{Path, PathBuf};

use super::lazy::Lazy;

/// A control group without a limit shows a number near 2^63 in version 1.
const UNLIMITED_FROM: usize = usize::MAX / 4;
/// A thread reserves 8 MiB of addresses for its stack, and glibc 64 MiB for its heap. With a thread for every so
/// many bytes, those take under a third of the addresses.
const BYTES_FOR_A_THREAD: usize = 256 << 20;

/// Whether addresses are scarce, even those of memory that is never touched.
pub(crate) fn address_space_is_limited() -> bool {
    let limits = ResourceLimits::current();
    limits.addresses.is_some() || limits.data.is_some()
}

/// The bytes that the process can still take, if there is a limit.
pub(super) fn free_bytes() -> Option<usize> {
    let limits = ResourceLimits::current();
    let left = |limit: usize, field: &str| {
        let kibibytes = number_in_file(Path::new("/proc/self/status"), field).unwrap_or(0);
        limit.saturating_sub(kibibytes.saturating_mul(1024))
    };
    let addresses = limits.addresses.map(|limit| left(limit, "VmSize:"));
    let data = limits.data.map(|limit| left(limit, "VmData:"));
    [addresses, data, ControlGroup::current().map(ControlGroup::free_bytes)].into_iter().flatten().min()
}

/// What the C library's allocator has from the system and does not use, or less.
pub(super) fn reusable_bytes() -> usize {
    #[cfg(target_env = "gnu")]
    // SAFETY: it has no conditions. Its successor, whose fields do not wrap around, needs glibc 2.33.
    return unsafe { libc::mallinfo() }.fordblks.cast_unsigned() as usize;
    #[cfg(not(target_env = "gnu"))]
    0
}

/// How many threads a call may use, if addresses are scarce.
pub(super) fn affordable_threads() -> Option<usize> {
    address_space_is_limited().then(free_bytes).flatten().map(|free| 1 + free / BYTES_FOR_A_THREAD)
}

/// The bytes that the control group may hold.
pub(super) fn control_group_limit() -> Option<usize> {
    ControlGroup::current().map(|group| group.limit)
}

struct ResourceLimits {
    addresses: Option<usize>,
    data: Option<usize>,
}

impl ResourceLimits {
    /// A host may lower them at any time.
    fn current() -> ResourceLimits {
        let read = |resource| {
            let mut limit = libc::rlimit { rlim_cur: libc::RLIM_INFINITY, rlim_max: 0 };
            // SAFETY: it only fills in `limit`.
            unsafe { libc::getrlimit(resource, &mut limit) };
            usize::try_from(limit.rlim_cur).ok().filter(|&bytes| bytes < UNLIMITED_FROM)
        };
        ResourceLimits { addresses: read(libc::RLIMIT_AS), data: read(libc::RLIMIT_DATA) }
    }
}

/// A control group that has a limit on its memory.
struct ControlGroup {
    limit: usize,
    folder: PathBuf,
    /// The line of its statistics with the private memory of its processes, without cached files or shared memory.
    field: &'static str,
}

impl ControlGroup {
    /// It is looked for once.
    fn current() -> Option<&'static ControlGroup> {
        static GROUP: Lazy<Option<ControlGroup>> = Lazy::new();
        let find =
            || Self::tightest(&fs::read_to_string("/proc/self/cgroup").ok()?, Path::new("/sys/fs/cgroup"));
        GROUP.get(find).as_ref()
    }

    /// Among the groups that `membership` lists and the groups above them, which are mounted at `root`. Its lines are
    /// "0::PATH" in version 2 of control groups, and "NUMBER:CONTROLLERS:PATH" in version 1.
    fn tightest(membership: &str, root: &Path) -> Option<ControlGroup> {
        let mut groups = Vec::new();
        for line in membership.lines() {
            let [_, controllers, path] = Vec::from_iter(line.splitn(3, ':'))[..] else { continue };
            let (file, field) = match controllers {
                "" => ("memory.max", "anon "),
                _ if controllers.split(',').any(|name| name == "memory") => {
                    ("memory.limit_in_bytes", "total_rss ")
                }
                _ => continue,
            };
            for group in Path::new(path.trim_start_matches('/')).ancestors() {
                let folder = root.join(controllers).join(group);
                let limit = number_in_file(&folder.join(file), "").filter(|&bytes| bytes < UNLIMITED_FROM);
                groups.extend(limit.map(|limit| ControlGroup { limit, folder, field }));
            }
        }
        groups.into_iter().min_by_key(|group| group.limit)
    }

    fn free_bytes(&self) -> usize {
        self.limit.saturating_sub(number_in_file(&self.folder.join("memory.stat"), self.field).unwrap_or(0))
    }
}

/// The number after `field` on the first line that starts with it, as in "VmSize:   5400 kB".
fn number_in_file(path: &Path, field: &str) -> Option<usize> {
    let text = fs::read_to_string(path).ok()?;
    let rest = text.lines().find_map(|line| line.strip_prefix(field))?;
    rest.split_whitespace().next()?.parse().ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_group_has_the_least_limit_of_those_above_it_in_both_versions() {
        let root = std::env::temp_dir().join(format!("icm-groups-{}", std::process::id()));
        for (file, text) in [
            ("job/memory.max", "3000\n"),
            ("job/memory.stat", "anon_thp 7\nanon 100\nfile 900\n"),
            ("job/step/memory.max", "max\n"),
            ("job/small/memory.max", "2000\n"),
            ("memory/memory.limit_in_bytes", "9223372036854771712\n"),
            ("memory/job/memory.limit_in_bytes", "5000\n"),
            ("memory/job/memory.stat", "rss 1\ntotal_cache 900\ntotal_rss 200\n"),
        ] {
            let path = root.join(file);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, text).unwrap();
        }
        let free = |membership| ControlGroup::tightest(membership, &root).map(|group| group.free_bytes());
        assert_eq!(free("0::/job/step\n"), Some(2900));
        assert_eq!(free("0::/job/small\n"), Some(2000));
        assert_eq!(free("5:cpu,cpuacct:/job\n4:memory:/job/step\n0::/\n"), Some(4800));
        assert_eq!(free("4:memory:/other\n0::/other\n"), None);
        fs::remove_dir_all(root).unwrap();
    }
}
