//! Jobs that gave way to others or are overdue, and when to try them again.

use std::collections::BTreeMap;

/// Jobs are known by their positions in the output.
pub struct Agenda<Job> {
    /// The jobs that are on their first attempt, each with a spare copy if another thread may repeat it.
    running: BTreeMap<usize, Option<Job>>,
    postponed: BTreeMap<usize, Job>,
}

impl<Job> Agenda<Job> {
    pub fn new() -> Self {
        Agenda { running: BTreeMap::new(), postponed: BTreeMap::new() }
    }

    pub fn start(&mut self, position: usize, spare: Option<Job>) {
        self.running.insert(position, spare);
    }

    pub fn finish(&mut self, position: usize) {
        self.running.remove(&position);
    }

    pub fn postpone(&mut self, position: usize, job: Job) {
        self.finish(position);
        self.postponed.insert(position, job);
    }

    /// The first postponed job, if none before it is running. It never waits for a later one, since the
    /// output waits for it.
    pub fn take_due(&mut self) -> Option<(usize, Job)> {
        let (position, _) = self.postponed.first_key_value()?;
        if self.running.range(..position).next().is_some() { None } else { self.take_any() }
    }

    pub fn take_any(&mut self) -> Option<(usize, Job)> {
        self.postponed.pop_first()
    }

    /// The copy of a job that is still running. Only one thread gets it.
    pub fn take_spare(&mut self, position: usize) -> Option<(usize, Job)> {
        Some((position, self.running.get_mut(&position)?.take()?))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_job_is_due_once_those_before_it_have_ended() {
        let mut agenda = Agenda::new();
        (0..5).for_each(|position| agenda.start(position, None));
        agenda.postpone(2, "third");
        agenda.postpone(4, "fifth");
        for position in [0, 1] {
            assert_eq!(agenda.take_due(), None);
            agenda.finish(position);
        }
        assert_eq!([agenda.take_due(), agenda.take_due()], [Some((2, "third")), None]);
        assert_eq!([agenda.take_any(), agenda.take_any()], [Some((4, "fifth")), None]);
    }
}
