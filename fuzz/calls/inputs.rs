//! Arguments drawn from the fuzzer's bytes: mostly sensible, so that calls get past their checks.

use std::any::Any;
use std::ffi::CString;

use libfuzzer_sys::arbitrary::{Result, Unstructured};

use crate::header::{Function, Kind, Parameter};
use crate::host::{Host, ROOM};

const EDGES: [i64; 8] = [64, 81, 1000, 65537, 4_294_967_291, 1 << 32, i64::MAX, i64::MIN];

pub struct Inputs<'a> {
    pub bytes: Unstructured<'a>,
    /// What the words point to.
    memory: Vec<Box<dyn Any>>,
    /// The degree of most polynomials and the size of most matrices, so that they fit together.
    degree: usize,
}

impl<'a> Inputs<'a> {
    pub fn new(bytes: &'a [u8]) -> Result<Self> {
        let mut bytes = Unstructured::new(bytes);
        Ok(Inputs { degree: bytes.int_in_range(1..=5)?, bytes, memory: Vec::new() })
    }

    /// A valid word, or NULL, for each parameter but the options and the outputs.
    pub fn draw(&mut self, function: &Function, host: &Host) -> Result<Vec<usize>> {
        let is_input =
            |parameter: &Parameter| !matches!(parameter, Parameter::Options | Parameter::Output(_));
        function.parameters().filter(is_input).map(|parameter| self.word(parameter, host)).collect()
    }

    fn word(&mut self, parameter: Parameter, host: &Host) -> Result<usize> {
        match parameter {
            Parameter::Handle(kind) => self.handle(kind, host),
            Parameter::Handles(kind) => self.array(self.degree, |inputs| inputs.handle(kind, host)),
            Parameter::Text(name) => self.text(name),
            Parameter::Texts => self.array(2, |inputs| inputs.text("polynomial")),
            Parameter::Numbers => self.array(self.degree.pow(2), |inputs| Ok(inputs.number()? as usize)),
            Parameter::Number => Ok(self.number()? as usize),
            Parameter::Flag => self.bytes.int_in_range(0..=1),
            Parameter::Size => self.size(),
            Parameter::Options | Parameter::Output(_) => unreachable!("the host supplies these"),
        }
    }

    fn keep<T: 'static>(&mut self, items: Vec<T>) -> usize {
        let address = items.as_ptr() as usize;
        self.memory.push(Box::new(items));
        address
    }

    fn array(&mut self, period: usize, mut item: impl FnMut(&mut Self) -> Result<usize>) -> Result<usize> {
        let items = (0..period).map(|_| item(self)).collect::<Result<Vec<_>>>()?;
        Ok(self.keep(items.into_iter().cycle().take(ROOM).collect()))
    }

    fn handle(&mut self, kind: Kind, host: &Host) -> Result<usize> {
        let handles = host.all(kind);
        let choice = self.bytes.arbitrary::<u8>()?;
        Ok(if handles.is_empty() || choice == u8::MAX { 0 } else { handles[choice as usize % handles.len()] })
    }

    /// The product of two sizes is at most `ROOM`.
    fn size(&mut self) -> Result<usize> {
        self.bytes.choose(&[self.degree, self.degree, self.degree, 1, 1, 0, 2, 3, ROOM.isqrt()]).copied()
    }

    fn number(&mut self) -> Result<i64> {
        Ok(match self.bytes.arbitrary::<u8>()? {
            byte @ 0..128 => i64::from(byte % 4),
            byte @ 128..248 => i64::from(byte) - 188,
            byte => EDGES[usize::from(byte) - 248],
        })
    }

    /// A polynomial with this many coefficients.
    fn terms(&mut self, count: usize) -> Result<String> {
        let terms = (0..count).map(|power| Ok(format!("({})*x^{power}", self.number()?)));
        Ok(terms.collect::<Result<Vec<_>>>()?.join(" + "))
    }

    fn element(&mut self) -> Result<String> {
        Ok(format!("({})/({})", self.terms(self.degree)?, self.number()?.max(1)))
    }

    fn text(&mut self, name: &str) -> Result<usize> {
        let degree = self.degree;
        let text = match (name, self.bytes.int_in_range(0..=15)?) {
            ("polynomial", 0..13) => format!("x^{degree} + {}", self.terms(degree)?),
            ("polynomial", 13..15) => format!("(x^2 + {})^{degree}", self.terms(2)?),
            ("generators", 0..8) => format!("{}, {}", self.number()?, self.element()?),
            ("generators" | "element", 0..15) => self.element()?,
            ("weil", 0..15) => {
                let q = self.bytes.choose(&[2, 3, 4, 5, 7, 9, 11])?;
                let a = self.number()? % 9;
                let b = self.number()? % 30;
                format!("x^4 + ({a})x^3 + ({b})x^2 + {q}({a})x + {q}^2")
            }
            ("label", 0..15) => {
                let index = self.number()?.max(1);
                let picard = self.number()?.max(1);
                format!("{index}.1.1.{picard}{}", self.bytes.choose(&["", "", "-1.1", "-4.2"])?)
            }
            ("digits", 0..15) => format!("{}{}", self.number()?, self.bytes.arbitrary::<u32>()?),
            _ => self.bytes.arbitrary::<&str>()?.replace('\0', ""),
        };
        Ok(self.keep(CString::new(text).expect("no NUL is left").into_bytes_with_nul()))
    }
}
