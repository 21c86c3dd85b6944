//! How much memory the system allows this process: by `ulimit -v` and `ulimit -d`, past which an allocation fails, and
//! by its control group, past which it is killed. Containers and the schedulers of clusters set the last.

use std::fs;
use std::path::Path;

use super::lazy::Lazy;

/// A control group without a limit shows a number near 2^63 in version 1.
const UNLIMITED_FROM: usize = usize::MAX / 4;
/// A thread reserves 8 MiB of addresses for its stack, and glibc 64 MiB for its heap.
const BYTES_FOR_A_THREAD: usize = 256 << 20;

/// Whether addresses are scarce, even those of memory that is never touched.
pub(crate) fn address_space_is_limited() -> bool {
    let limits = ResourceLimits::current();
    limits.addresses.is_some() || limits.data.is_some()
}

/// The bytes that the process can still take, if there is a limit.
pub(super) fn free_bytes() -> Option<usize> {
    let limits = ResourceLimits::current();
    let fields = [("VmSize:", limits.addresses), ("VmData:", limits.data), ("VmRSS:", control_group_limit())];
    if fields.iter().all(|(_, limit)| limit.is_none()) {
        return None;
    }
    let status = fs::read_to_string("/proc/self/status").unwrap_or_default();
    let left = |(field, limit): (&str, Option<usize>)| {
        Some(limit?.saturating_sub(bytes_in_status(&status, field).unwrap_or(0)))
    };
    fields.into_iter().filter_map(left).min()
}

/// What the C library's allocator has from the system and does not use, or less.
pub(super) fn reusable_bytes() -> usize {
    #[cfg(target_env = "gnu")]
    // SAFETY: it has no conditions. Its successor, whose fields do not wrap around, needs glibc 2.33.
    return unsafe { libc::mallinfo() }.fordblks.cast_unsigned() as usize;
    #[cfg(not(target_env = "gnu"))]
    0
}

/// How many threads a call may use, if addresses are scarce. Their stacks and heaps then take under a third of them.
pub(super) fn affordable_threads() -> Option<usize> {
    address_space_is_limited().then(free_bytes).flatten().map(|free| 1 + free / BYTES_FOR_A_THREAD)
}

/// The bytes that the control group may hold. It is read once.
pub(super) fn control_group_limit() -> Option<usize> {
    static LIMIT: Lazy<Option<usize>> = Lazy::new();
    *LIMIT
        .get(|| limit_of_groups(&fs::read_to_string("/proc/self/cgroup").ok()?, Path::new("/sys/fs/cgroup")))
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

/// From a line such as "VmSize:   5400 kB".
fn bytes_in_status(status: &str, field: &str) -> Option<usize> {
    let value = status.lines().find_map(|line| line.strip_prefix(field))?;
    let kibibytes: usize = value.split_whitespace().next()?.parse().ok()?;
    kibibytes.checked_mul(1024)
}

/// The least limit of the groups that `membership` lists, and of the groups above them, which are mounted at `root`.
/// Its lines are "0::PATH" in version 2 of control groups, and "NUMBER:CONTROLLERS:PATH" in version 1.
fn limit_of_groups(membership: &str, root: &Path) -> Option<usize> {
    let mut limits = Vec::new();
    for line in membership.lines() {
        let [_, controllers, path] = Vec::from_iter(line.splitn(3, ':'))[..] else { continue };
        let file = match controllers {
            "" => "memory.max",
            _ if controllers.split(',').any(|controller| controller == "memory") => "memory.limit_in_bytes",
            _ => continue,
        };
        for group in Path::new(path.trim_start_matches('/')).ancestors() {
            let text = fs::read_to_string(root.join(controllers).join(group).join(file)).unwrap_or_default();
            limits.extend(text.trim().parse::<usize>());
        }
    }
    limits.into_iter().filter(|&bytes| bytes < UNLIMITED_FROM).min()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_group_has_the_least_limit_of_those_above_it_in_both_versions() {
        let root = std::env::temp_dir().join(format!("icm-groups-{}", std::process::id()));
        for (file, text) in [
            ("job/memory.max", "3000\n"),
            ("job/step/memory.max", "max\n"),
            ("job/small/memory.max", "2000\n"),
            ("memory/memory.limit_in_bytes", "9223372036854771712\n"),
            ("memory/job/memory.limit_in_bytes", "5000\n"),
        ] {
            let path = root.join(file);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, text).unwrap();
        }
        assert_eq!(limit_of_groups("0::/job/step\n", &root), Some(3000));
        assert_eq!(limit_of_groups("0::/job/small\n", &root), Some(2000));
        assert_eq!(limit_of_groups("5:cpu,cpuacct:/job\n4:memory:/job/step\n0::/\n", &root), Some(5000));
        assert_eq!(limit_of_groups("4:memory:/other\n0::/other\n", &root), None);
        fs::remove_dir_all(root).unwrap();
    }

    #[test]
    fn the_status_gives_what_the_process_holds() {
        let status = fs::read_to_string("/proc/self/status").unwrap();
        let [resident, addresses] =
            ["VmRSS:", "VmSize:"].map(|field| bytes_in_status(&status, field).unwrap());
        assert!(1 << 16 < resident && resident < addresses);
    }
}
