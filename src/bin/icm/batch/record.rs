//! One question of a batch, and the line of output for it.

use icm::{Error, FieldCache, Options, Result};
use serde_json::{Map, Value, json};

use super::object;
use crate::arguments::Batch;
use crate::failure::{exit_status, within};
use crate::input::{Notation, OrderText, is_object};
use crate::remarks::Remark;

/// The version of the output format. `--resume` must go on reading every earlier one.
pub const FORMAT: u64 = 1;

type Keys = Map<String, Value>;

pub struct Record {
    pub line: usize,
    /// The keys of the output that say what was asked.
    pub question: Keys,
    /// The polynomial and the generators.
    text: Result<(String, Option<String>)>,
    /// The keys of the line that look like options of the job.
    pub unread_options: Vec<&'static str>,
}

impl Record {
    /// The keys that [`question`](Self::question) may hold.
    pub const QUESTION_KEYS: [&str; 6] = ["polynomial", "order", "label", "notation", "job", "options"];

    /// A line that is one polynomial or one JSON object. This is how icm 0.1 read every line.
    pub fn of_line(line: usize, text: std::result::Result<&str, &Error>, arguments: &Batch) -> Record {
        let text = match text {
            Ok(text) => text.trim_matches(|symbol: char| symbol.is_whitespace() || symbol == '\u{feff}'),
            Err(error) => {
                return Record::new(
                    line,
                    Keys::from_iter([("polynomial".into(), Value::Null)]),
                    Err(error.clone()),
                    arguments,
                );
            }
        };
        let polynomial = |text: String| Ok(Keys::from_iter([("polynomial".into(), text.into())]));
        let keys = match serde_json::from_str(text) {
            Ok(quoted) => polynomial(quoted),
            Err(_) if is_object(text) => object::read(text),
            Err(_) => polynomial(text.into()),
        };
        Record::of_row(line, text, keys, arguments)
    }

    /// Another key of an object may stand in for a missing `polynomial`: `label` with `--lmfdb`, and the LMFDB's
    /// `coeffs` with `--coefficients`.
    pub fn or_other_key(self, text: &str, arguments: &Batch) -> Record {
        let key = match Notation::new(arguments.coefficients, arguments.lmfdb) {
            Notation::IsogenyClass => "label",
            Notation::Coefficients(_) => "coeffs",
            Notation::Expression => return self,
        };
        let Ok(mut keys) = object::read(text) else { return self };
        let Some(value) = keys.get(key).cloned() else { return self };
        keys.entry("polynomial").or_insert(value);
        Record::of_row(self.line, text, Ok(keys), arguments)
    }

    /// `--column` chooses among the cells of a row. An object whose key of that name asks something else is an error.
    pub fn checked_against_column(mut self, text: &str, arguments: &Batch) -> Record {
        if let Some(column) = &arguments.column
            && let Ok(keys) = object::read(text)
            && keys.get(column).is_some_and(|value| *value != self.question["polynomial"])
        {
            self.text = Err(Error::BadInput(format!(
                "line {}: --column is for tables, so the key {column:?} is not read; call it \"polynomial\"",
                self.line
            )));
        }
        self
    }

    /// The line `text`, which gave these keys.
    pub fn of_row(line: usize, text: &str, keys: Result<Keys>, arguments: &Batch) -> Record {
        let mut question = Keys::from_iter([("polynomial".into(), text.into())]);
        let has_key = |name: &&str| keys.as_ref().is_ok_and(|keys| keys.contains_key(*name));
        let unread_options = arguments.option_names().iter().copied().filter(has_key).collect();
        let text = keys.and_then(|keys| fields(keys, arguments.order.as_deref(), &mut question));
        let text = text.map_err(|error| within(&format!("line {line}"), error));
        Record { unread_options, ..Record::new(line, question, text, arguments) }
    }

    fn new(
        line: usize,
        mut question: Keys,
        text: Result<(String, Option<String>)>,
        arguments: &Batch,
    ) -> Record {
        let notation = Notation::new(arguments.coefficients, arguments.lmfdb);
        question.extend(notation.name().map(|name| ("notation".into(), name.into())));
        question.extend(arguments.job_keys());
        Record { line, question, text, unread_options: Vec::new() }
    }

    /// The keys of the output that answer the question.
    pub fn solve(
        &self,
        arguments: &Batch,
        cache: &FieldCache,
        remark: Remark,
        options: &Options,
    ) -> Result<Value> {
        let (polynomial, generators) = self.text.as_ref().map_err(Error::clone)?;
        let place = || format!("input line {}", self.line);
        let text = OrderText {
            notation: Notation::new(arguments.coefficients, arguments.lmfdb),
            polynomial,
            generators: generators.as_deref(),
            is_maximal: arguments.maximal,
            matrices: &[],
            cache: Some(cache),
            remark: &|topic, text| remark(topic, &format!("{}: {text}", place())),
        };
        arguments.compute(text, options).map_err(|error| within(&place(), error))
    }

    pub fn answer(mut self, solution: Result<Value>) -> Value {
        let keys = solution
            .unwrap_or_else(|error| json!({"error": error.to_string(), "status": exit_status(&error)}));
        for (key, value) in keys.as_object().into_iter().flatten() {
            self.question.entry(key).or_insert_with(|| value.clone());
        }
        self.question.insert("format".into(), FORMAT.into());
        self.question.into()
    }
}

/// The polynomial and the generators in an object. What it asks goes into `question`.
fn fields(
    mut object: Keys,
    default_order: Option<&str>,
    question: &mut Keys,
) -> Result<(String, Option<String>)> {
    let checked = object::require_no_misspelling(&object);
    if let Some(generators) = default_order.filter(|_| object.get("order").is_none_or(Value::is_null)) {
        object.insert("order".into(), generators.into());
    }
    question.extend(
        ["polynomial", "order", "label"]
            .iter()
            .filter_map(|key| object.get_key_value(*key))
            .map(|(key, value)| (key.clone(), value.clone())),
    );
    checked?;
    let polynomial = object
        .get("polynomial")
        .ok_or_else(|| Error::BadInput("the object has no key \"polynomial\"".into()))?;
    Ok((spelled(polynomial)?, object.get("order").filter(|order| !order.is_null()).map(spelled).transpose()?))
}

fn spelled(value: &Value) -> Result<String> {
    match value {
        Value::String(text) => Ok(text.clone()),
        Value::Number(number) => Ok(number.to_string()),
        Value::Array(items) => {
            Ok(format!("[{}]", items.iter().map(spelled).collect::<Result<Vec<_>>>()?.join(", ")))
        }
        _ => Err(Error::BadInput(
            "\"polynomial\" and \"order\" must be text, or lists of text and numbers".into(),
        )),
    }
}
