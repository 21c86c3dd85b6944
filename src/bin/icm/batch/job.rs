//! What a batch computes for each line.

use clap::ValueEnum;
use icm::{Error, Group, Integer, Options, Result};
use serde_json::{Map, Value, json};

use crate::arguments::{Batch, Job};
use crate::commands::isogenies::graph_json;
use crate::commands::matrices::{matrices_json, modules_json};
use crate::commands::orders::{monoid_json, overorders_json, picard_json, units_json, weak_json};
use crate::commands::varieties::Question;
use crate::input::OrderText;
use crate::output::format::number;

impl Job {
    fn name(self) -> String {
        self.to_possible_value().expect("no job is hidden").get_name().into()
    }
}

impl Batch {
    /// Refuses an option that the job would ignore.
    pub fn check_options(&self) -> Result<()> {
        let is_varieties = self.job == Job::Varieties;
        let is_isogenies = self.job == Job::Isogenies;
        if is_isogenies && self.degree.is_none() {
            return Err(Error::BadInput("the job isogenies needs --degree".into()));
        }
        let takes_order = !is_varieties && !is_isogenies;
        let options = [
            ("--rank", self.rank.is_some(), self.job == Job::Modules),
            ("--group", self.group.read() != Group::General, self.job == Job::Matrices),
            ("--degree", self.degree.is_some(), is_varieties || is_isogenies),
            ("--extension", self.extension.is_some(), is_varieties),
            ("--order", self.order.is_some(), takes_order),
            ("--maximal", self.maximal, takes_order),
        ];
        match options.iter().find(|&&(_, is_given, is_taken)| is_given && !is_taken) {
            Some((option, ..)) => {
                Err(Error::BadInput(format!("the job {} takes no {option}", self.job.name())))
            }
            None => Ok(()),
        }
    }

    /// The options of the job. A line may have keys with these names, but they are data and set nothing.
    pub fn option_names(&self) -> &'static [&'static str] {
        match self.job {
            Job::Modules => &["options", "maximal", "rank"],
            Job::Matrices => &["options", "maximal", "group"],
            Job::Varieties => &["options", "degree", "extension"],
            Job::Isogenies => &["options", "degree"],
            _ => &["options", "maximal"],
        }
    }

    /// The keys `job` and `options` of each line. Whatever has its default is left out.
    pub fn job_keys(&self) -> impl Iterator<Item = (String, Value)> {
        let given = |pairs: Vec<(&str, Option<Value>)>| -> Map<String, Value> {
            pairs.into_iter().filter_map(|(key, value)| Some((key.into(), value?))).collect()
        };
        let options = given(vec![
            ("maximal", self.maximal.then_some(json!(true))),
            ("rank", self.rank.as_deref().map(Value::from)),
            ("group", (self.group.read() == Group::Special).then(|| json!("sl"))),
            ("degree", self.degree.as_ref().filter(|degree| **degree != Integer::ONE).map(number)),
            ("extension", self.extension.filter(|&extension| extension != 1).map(Value::from)),
        ]);
        given(vec![
            ("job", (self.job != Job::Monoid).then(|| self.job.name().into())),
            ("options", (!options.is_empty()).then(|| options.into())),
        ])
        .into_iter()
    }

    /// The object that the job's command prints with `--json`.
    pub fn compute(&self, text: OrderText, options: &Options) -> Result<Value> {
        let order = || text.order(options);
        match self.job {
            Job::Monoid => {
                let order = order()?;
                monoid_json(&order.ideal_class_monoid(options)?, text.caveat(&order, options)?, options)
            }
            Job::Overorders => {
                order().and_then(|order| overorders_json(&order, &order.overorders(options)?, options))
            }
            Job::Weak => order().and_then(|order| weak_json(&order, &order.weak_classes(options)?, options)),
            Job::Picard => {
                order().and_then(|order| picard_json(&order, &order.picard_group(options)?, options))
            }
            Job::Units => Ok(units_json(&order()?.unit_group(options)?)),
            Job::Modules => modules_json(&text.modules(self.rank.as_deref(), options)?, options),
            Job::Matrices => Ok(matrices_json(&text.matrices(self.group.read(), options)?)),
            Job::Varieties => {
                let degree = self.degree.as_ref().unwrap_or(&Integer::ONE);
                let extension = self.extension.unwrap_or(1);
                let class = text.isogeny_class(extension, options)?;
                Question { class: &class, degree, extension }.json(options)
            }
            Job::Isogenies => {
                let degree = self.degree.as_ref().expect("the options have been checked");
                Ok(graph_json(&text.ideal_classes(options)?.isogeny_graph(degree, options)?))
            }
        }
    }
}
