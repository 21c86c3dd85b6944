//! Jobs that gave way to others, and when to try them again.

use std::collections::{BTreeMap, BTreeSet};

/// Jobs are known by their positions in the output.
pub struct Agenda<Job> {
    /// The jobs that are on their first attempt.
    running: BTreeSet<usize>,
    /// Each with the last of the jobs that were running when it gave way.
    postponed: BTreeMap<usize, (Job, Option<usize>)>,
}

impl<Job> Agenda<Job> {
    pub fn new() -> Self {
        Agenda { running: BTreeSet::new(), postponed: BTreeMap::new() }
    }

    pub fn start(&mut self, position: usize) {
        self.running.insert(position);
    }

    pub fn finish(&mut self, position: usize) {
        self.running.remove(&position);
    }

    pub fn postpone(&mut self, position: usize, job: Job) {
        self.finish(position);
        self.postponed.insert(position, (job, self.running.last().copied()));
    }

    /// The first postponed job, if all that it may have given way to have ended.
    pub fn take_due(&mut self) -> Option<(usize, Job)> {
        let (_, &(_, awaited)) = self.postponed.first_key_value()?;
        if self.running.first().is_some_and(|&first| Some(first) <= awaited) { None } else { self.take_any() }
    }

    pub fn take_any(&mut self) -> Option<(usize, Job)> {
        self.postponed.pop_first().map(|(position, (job, _))| (position, job))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_job_is_due_once_those_that_ran_beside_it_have_ended() {
        let mut agenda = Agenda::new();
        (0..3).for_each(|position| agenda.start(position));
        agenda.postpone(1, "second");
        agenda.start(3);
        for position in [0, 2] {
            assert_eq!(agenda.take_due(), None);
            agenda.finish(position);
        }
        assert_eq!(agenda.take_due(), Some((1, "second")));
        agenda.postpone(3, "fourth");
        assert_eq!([agenda.take_due(), agenda.take_any()], [Some((3, "fourth")), None]);
    }
}
