//! Which arguments of a call are values, and which are settings.
//!
//! A *setting* is a ring, a size, a name or a keyword that is known to leave the value as it is: all but the list in
//! `matrix(ZZ, 2, [...], sparse=True)`. Settings go into the constructor. With no value, that is the result of the
//! call.

use super::value::{Constructor, DEEP_RULE_LEVELS, MOST_TYPES, Reader, Term, Value};
use crate::runtime::Result;
use crate::syntax::token::{Kind, Token, split, trim_end};
use crate::syntax::vocabulary::{ADJOINED, CHANGING_ARGUMENT, Further, ROOTS, Role, UNKNOWN, word};

impl<'t> Reader<'t> {
    /// The function or the ring that a value names. `Z[x]` is one if only names are adjoined.
    pub fn constructor(&self, value: &Value<'t>) -> Option<Constructor<'t>> {
        match *value {
            Value::Name(word) => Some(Constructor::new(word, self.source.role(word)?)),
            Value::Constructor(ref constructor) => Some((**constructor).clone()),
            Value::Adjunction { ring, elements } if self.source.role(ring) != Some(Role::Order) => {
                let mut polynomials = Constructor::new(ring, Role::PolynomialRing);
                polynomials.types.push(ring);
                for element in split(elements, Kind::Comma) {
                    match Vec::from_iter(element.iter().map(|token| token.kind))[..] {
                        [Kind::Name] => polynomials.variables.push(element[0]),
                        [Kind::Quote, Kind::Name, Kind::Quote] | [Kind::Colon, Kind::Name] => {
                            polynomials.names.push(element[1])
                        }
                        _ => return None,
                    }
                }
                Some(polynomials)
            }
            _ => None,
        }
    }

    pub fn required_constructor(&self, term: &Term<'t>) -> Result<Constructor<'t>> {
        let cause = if matches!(term.value, Value::Adjunction { .. }) { ADJOINED } else { UNKNOWN };
        self.constructor(&term.value).map_or_else(|| self.source.refuse(term.tokens, cause), Ok)
    }

    pub fn is_integral(&self, constructor: &Constructor) -> bool {
        constructor.types.iter().any(|&name| self.source.role(name) == Some(Role::Integers))
    }

    /// Calls the constructor on these arguments. The owner of a method comes before them.
    pub fn call_with(
        &mut self,
        mut constructor: Constructor<'t>,
        owner: Option<Term<'t>>,
        arguments: &'t [Token],
    ) -> Result<Value<'t>> {
        self.descend(DEEP_RULE_LEVELS, arguments)?;
        let function = self.source.spelling(constructor.word);
        let mut pieces = split(arguments, Kind::Comma);
        // The later arguments of `bnfinit` only say what else PARI is to compute.
        if function == "bnfinit" {
            pieces.truncate(1);
        }
        // The numbers in `Mat(5)` and `diag(1, -1)` are entries.
        let has_sizes = !(function == "Mat" && pieces.len() == 1) && word(function) != "diag";

        let mut values = Vec::from_iter(owner);
        for (position, tokens) in pieces.into_iter().enumerate() {
            let tokens = match tokens {
                [] => return self.source.refuse(arguments, "an argument is empty"),
                [keyword, equals, value @ ..] if equals.kind == Kind::Equals && !value.is_empty() => {
                    if self.source.spelling(*keyword) != "data" {
                        self.keyword(&mut constructor, tokens)?;
                        continue;
                    }
                    value
                }
                _ => tokens,
            };
            let argument = self.argument(tokens)?;
            let is_first = position == 0 && values.is_empty();
            let is_setting = match argument.value {
                // Sizes come before the value, except in R. A later number could be a modulus. A size starts with a
                // digit or a defined name, so `matrix(-5)` has an entry.
                Value::Scalar(_)
                    if tokens[0].kind == Kind::Number || self.definition(tokens[0]).is_some() =>
                {
                    has_sizes && (values.is_empty() || self.evidence.is_r) && constructor.add_size(tokens)
                }
                // A first name without quotes is the value, as in `Poly(x, x)`.
                Value::Name(_) if is_first && tokens.len() == 1 => {
                    self.take_ring(&mut constructor, &argument)
                }
                _ => {
                    self.take_name(&mut constructor, &argument) || self.take_ring(&mut constructor, &argument)
                }
            };
            if !is_setting {
                values.push(argument);
            }
        }
        self.depth -= DEEP_RULE_LEVELS;

        if values.is_empty() {
            return Ok(Value::Constructor(Box::new(constructor)));
        }
        self.construct(constructor, values)
    }

    /// Its tokens include its quotation marks, the colon of Julia's `:x`, and the underscore of NumPy's `int_`.
    fn argument(&mut self, tokens: &'t [Token]) -> Result<Term<'t>> {
        let bare = if tokens[0].kind == Kind::Colon { &tokens[1..] } else { tokens };
        Ok(Term { value: self.phrase(trim_end(bare, Kind::Underscore))?.value, tokens })
    }

    /// Takes the argument into the settings, and says so, if it names a variable or a root. The vocabulary says which
    /// of the two a further argument of this function is.
    fn take_name(&self, constructor: &mut Constructor, argument: &Term) -> bool {
        let (&Value::Name(name), Some(further)) = (&argument.value, constructor.role.further()) else {
            return false;
        };
        let is_quoted = argument.tokens.len() > 1;
        let is_reserved = self.source.spelling(name).chars().count() > 1
            && matches!(self.source.role(name), Some(Role::Integers | Role::Rationals | Role::Flag(_)));
        match further {
            Further::RootsFlag => return false,
            _ if is_quoted => constructor.names.push(name),
            Further::NewName if !is_reserved => constructor.names.push(name),
            Further::Variable if !is_reserved => constructor.variables.push(name),
            _ => return false,
        }
        true
    }

    /// The same if it is a ring, a type of numbers or a flag.
    fn take_ring(&self, constructor: &mut Constructor, argument: &Term<'t>) -> bool {
        let Some(given) = self.constructor(&argument.value) else { return false };
        match (constructor.role, given.role) {
            (Role::View, _) => false,
            // With `True`, NumPy's `poly1d` would take the list for the roots.
            (Role::Polynomial(_, Further::RootsFlag), role) => role == Role::Flag(false),
            (_, Role::Integers | Role::Rationals | Role::Storage | Role::Matrix) => {
                let has_room = constructor.types.len() + given.types.len() <= MOST_TYPES;
                constructor.types.extend(given.types.into_iter().filter(|_| has_room));
                has_room
            }
            // R's `byrow`, or Sage's flag for a sparse matrix.
            (Role::Matrix, Role::Flag(flag)) => {
                if self.evidence.is_r {
                    constructor.fills_rows = Some(flag);
                }
                true
            }
            // Only Oscar's `gen(R)` takes a ring of polynomials as anything but the ring of the coefficients.
            (Role::Variable, Role::PolynomialRing) => self.source.spelling(constructor.word) == "gen",
            _ => false,
        }
    }

    /// Takes `keyword = value` into the settings, or refuses it.
    fn keyword(&mut self, constructor: &mut Constructor<'t>, tokens: &'t [Token]) -> Result<()> {
        let keyword = word(self.source.spelling(tokens[0]));
        let right = &tokens[2..];
        let text = self.source.text(right);
        let Ok(argument) = self.argument(right) else { return self.source.refuse(tokens, CHANGING_ARGUMENT) };
        let role = self.constructor(&argument.value).map(|given| given.role);
        let is_type = matches!(role, Some(Role::Integers | Role::Rationals | Role::Storage));
        // Only R spells them so, and it fills columns unless `byrow` says otherwise.
        if matches!(keyword.as_str(), "nrow" | "ncol") {
            constructor.fills_rows.get_or_insert(false);
        }
        let is_known = match keyword.as_str() {
            "dtype" | "datatype" | "domain" | "ring" | "basering" => {
                is_type && self.take_ring(constructor, &argument)
            }
            "sparse" | "immutable" | "cached" => matches!(role, Some(Role::Flag(_))),
            "storage" | "order" => role == Some(Role::Storage),
            // Maple prints this for a matrix without a special shape.
            "shape" => text == "[]",
            "name" | "names" | "var" => self.take_name(constructor, &argument),
            "nrows" | "nrow" => {
                constructor.role == Role::Matrix && constructor.height.replace(right).is_none()
            }
            "ncols" | "ncol" => {
                constructor.role == Role::Matrix && constructor.width.replace(right).is_none()
            }
            "byrow" => {
                constructor.fills_rows = Some(text.starts_with('T'));
                ["TRUE", "T", "FALSE", "F"].contains(&text)
            }
            // NumPy's `poly1d`.
            "r" if role == Some(Role::Flag(true)) => return self.source.refuse(tokens, ROOTS),
            _ => false,
        };
        if is_known { Ok(()) } else { self.source.refuse(tokens, CHANGING_ARGUMENT) }
    }
}
