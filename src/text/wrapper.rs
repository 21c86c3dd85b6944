//! Constructors, coercions and displays around a value: `matrix(ZZ, 2, [...])`, `R!f`, `A // MatrixForm`.
//!
//! A wrapper is taken off (`unwrapping.rs`) only if the [vocabulary](super::vocabulary) knows every word in it. This
//! file reads what surrounds the value: the *parent*, a ring, a space or a function such as `MatrixSpace(ZZ, 2)`, and
//! the *settings*, arguments such as `sparse=True` that hold no value. It keeps what they say about the value.

use super::machine_type::require_held;
use super::source::Source;
use super::token::{Bracket, Kind, Token, outermost, split, trim_end, unquoted};
use super::vocabulary::{Further, Role, role, word};
use crate::arithmetic::Integer;
use crate::runtime::Result;

pub(super) const UNKNOWN: &str = "this could change the value: functions are not evaluated, and only values over the \
    integers or the rationals are read";
pub(super) const ADJOINED: &str = "a ring with an element adjoined is not read; give the minimal polynomial of the \
    element, such as x^2 + 4 for Z[2i], or a polynomial and generators in x, such as x^2 + 1 with --order 2x";
pub(super) const ROOTS: &str = "this makes the list one of roots, not of coefficients; write the product of the \
    factors, such as (x - 1)(x - 5)";

/// No text that a person wrote has more types of numbers around one value.
const MOST_TYPES: usize = 16;

pub(super) type Sizes<'t> = Vec<&'t [Token]>;

/// A ring, a space or a type that an earlier statement has named.
pub(super) struct Declared<'t> {
    name: &'t str,
    pub role: Role,
    sizes: Sizes<'t>,
    types: Vec<Token>,
}

/// A word of a wrapper that was taken off.
#[derive(Clone, Copy)]
pub(super) struct Function {
    pub token: Token,
    pub role: Role,
}

/// What the arguments of the wrappers say about the value.
#[derive(Default)]
pub(super) struct Settings {
    /// Whether one of them converts to integers, which would round a fraction or fail.
    pub is_integral: bool,
    /// Further names of the root, such as the `a` of `K.<a> = NumberField(f, 'a')`.
    pub names: Vec<Token>,
    /// Names that must be the variable of the value, such as the `x` of `Z[x]/(f)` and of `Poly(f, x)`.
    pub variables: Vec<Token>,
    /// The types of numbers, such as `uint8`, which must hold every entry.
    types: Vec<Token>,
}

/// What the wrappers taken off so far say about the value.
pub(super) struct Wrappers<'t> {
    pub source: Source<'t>,
    declared: Vec<Declared<'t>>,
    /// From the outermost.
    pub functions: Vec<Function>,
    pub sizes: Sizes<'t>,
    pub is_transposed: bool,
    pub settings: Settings,
}

impl<'t> Wrappers<'t> {
    pub fn new(source: Source<'t>) -> Self {
        Wrappers {
            source,
            declared: vec![],
            functions: vec![],
            sizes: vec![],
            is_transposed: false,
            settings: Settings::default(),
        }
    }

    pub fn role(&self, token: Token) -> Option<Role> {
        (token.kind == Kind::Name).then(|| role(self.source.spelling(token)))?
    }

    pub fn declared(&self, name: &str) -> Option<&Declared<'t>> {
        self.declared.iter().rfind(|declared| declared.name == name)
    }

    pub fn roles(&self) -> impl DoubleEndedIterator<Item = Role> {
        self.functions.iter().map(|function| function.role)
    }

    /// Refuses an entry that one of the types would wrap around or round.
    pub fn require_held<'v>(&self, entries: impl Iterator<Item = &'v Integer> + Clone) -> Result<()> {
        self.settings.types.iter().try_for_each(|&name| require_held(self.source, name, entries.clone()))
    }

    /// Whether a statement only names a ring, a space or a variable. If so, later ones may use the name.
    pub fn declare(&mut self, label: Option<Token>, body: &'t [Token]) -> bool {
        let mut sizes = Vec::new();
        // A declaration says nothing about the value until its name is used.
        let outer = std::mem::take(&mut self.settings);
        let role = self.parent(body, &mut sizes);
        let own = std::mem::replace(&mut self.settings, outer);
        let Some(role) = role else { return false };
        if let Some(label) = label.filter(|_| role != Role::Variable) {
            self.declared.push(Declared { name: self.source.spelling(label), role, sizes, types: own.types });
        }
        true
    }

    /// The role of the last word, if the tokens name a ring, a space or a function and hold no value.
    /// Otherwise the settings stay as they were.
    pub fn parent(&mut self, tokens: &'t [Token], sizes: &mut Sizes<'t>) -> Option<Role> {
        let outer = std::mem::take(&mut self.settings);
        let role = self.last_role(tokens, sizes);
        let own = std::mem::replace(&mut self.settings, outer);
        if role.is_some() {
            self.settings.is_integral |= own.is_integral;
            self.settings.names.extend(own.names);
            self.settings.variables.extend(own.variables);
            own.types.into_iter().try_for_each(|name| self.add_type(name))?;
        }
        role
    }

    /// Each type is kept once, since every entry is checked against each. `None` if there are too many.
    fn add_type(&mut self, name: Token) -> Option<()> {
        let source = self.source;
        if !self.settings.types.iter().any(|&known| source.spelling(known) == source.spelling(name)) {
            (self.settings.types.len() < MOST_TYPES).then_some(())?;
            self.settings.types.push(name);
        }
        Some(())
    }

    fn last_role(&mut self, tokens: &'t [Token], sizes: &mut Sizes<'t>) -> Option<Role> {
        let mut last = None;
        for (index, token) in outermost(tokens) {
            match (token.kind, self.declared(self.source.spelling(token))) {
                (Kind::Period | Kind::Colon, _) if last.is_some() => {}
                (Kind::Name, Some(declared)) if sizes.is_empty() => {
                    sizes.extend(&declared.sizes);
                    last = Some(declared.role);
                    declared.types.clone().into_iter().try_for_each(|name| self.add_type(name))?;
                }
                (Kind::Name, _) if index == 0 || !tokens[index - 1].ends_value() => {
                    last = Some(self.role(token)?);
                    if matches!(last, Some(Role::Integers | Role::Rationals)) {
                        self.add_type(token)?;
                    }
                }
                (Kind::Open(bracket), _) => {
                    let arguments = split(&tokens[index + 1..index + token.extent - 1], Kind::Comma);
                    last = Some(self.called(last?, tokens[index - 1], bracket, &arguments, sizes)?);
                }
                _ => return None,
            }
            self.settings.is_integral |= last == Some(Role::Integers);
        }
        last
    }

    /// The role of a function together with its arguments, if these are all settings.
    fn called(
        &mut self,
        role: Role,
        function: Token,
        bracket: Bracket,
        arguments: &[&'t [Token]],
        sizes: &mut Sizes<'t>,
    ) -> Option<Role> {
        match (role, bracket, arguments) {
            // Z[x] is a ring of polynomials.
            (Role::Integers | Role::Rationals, Bracket::Square, _) => {
                for &argument in arguments {
                    match argument {
                        [name] if name.kind == Kind::Name => self.settings.variables.push(*name),
                        _ => self.is_setting(Role::PolynomialRing, true, argument, sizes).then_some(())?,
                    }
                }
                Some(Role::PolynomialRing)
            }
            // Z[i][x] is one over another ring.
            (Role::PolynomialRing, Bracket::Square, _) => None,
            // Only Oscar's `gen(R)` takes a ring of polynomials as anything but the ring of the coefficients.
            (Role::Variable, _, [ring]) if self.source.spelling(function) == "gen" => {
                self.parent(ring, sizes).map(|_| role)
            }
            _ => {
                for (position, argument) in arguments.iter().enumerate() {
                    self.is_setting(role, position > 0, argument, sizes).then_some(())?;
                }
                Some(role)
            }
        }
    }

    /// Whether an argument of a function with this role is a ring, a size, a variable or a harmless keyword.
    pub fn is_setting(
        &mut self,
        role: Role,
        may_name: bool,
        argument: &'t [Token],
        sizes: &mut Sizes<'t>,
    ) -> bool {
        let further = match role {
            Role::Polynomial(_, further) => Some(further),
            Role::Rewrite => Some(Further::Variable),
            Role::PolynomialRing | Role::Variable => Some(Further::NewName),
            Role::View => return false,
            _ => None,
        };
        if further == Some(Further::RootsFlag) {
            return matches!(argument, [flag] if self.role(*flag) == Some(Role::Flag(false)));
        }
        let kinds: Vec<Kind> = argument.iter().take(4).map(|token| token.kind).collect();
        match kinds[..] {
            [Kind::Name, Kind::Equals, _, ..] => return self.is_keyword(role, argument, sizes),
            [Kind::Quote, Kind::Name, Kind::Quote] | [Kind::Colon, Kind::Name] if further.is_some() => {
                self.settings.names.push(argument[1]);
                return true;
            }
            [Kind::Number, ..] if argument.iter().all(|token| token.kind != Kind::Name) => {
                sizes.push(argument);
                return matches!((role, sizes.len()), (Role::Matrix, ..=2) | (Role::Group, 1));
            }
            [Kind::Name] if may_name && !self.is_reserved(argument[0]) => {
                let names = match further {
                    Some(Further::NewName) => Some(&mut self.settings.names),
                    Some(Further::Variable) => Some(&mut self.settings.variables),
                    _ => None,
                };
                if let Some(names) = names {
                    names.push(argument[0]);
                    return true;
                }
            }
            _ => {}
        }
        match self.parent(argument, &mut Vec::new()) {
            Some(Role::Integers | Role::Rationals | Role::Storage | Role::Matrix) => true,
            // Sage's flag for a sparse matrix.
            Some(Role::Flag(_)) => role == Role::Matrix,
            _ => false,
        }
    }

    /// Whether a name such as `ZZ` or `True` cannot be meant for a variable.
    fn is_reserved(&self, name: Token) -> bool {
        self.source.spelling(name).chars().count() > 1
            && matches!(self.role(name), Some(Role::Integers | Role::Rationals | Role::Flag(_)))
    }

    /// Whether `keyword = value` is known to leave the entries as they are.
    fn is_keyword(&mut self, role: Role, argument: &'t [Token], sizes: &mut Sizes<'t>) -> bool {
        let keyword = word(self.source.spelling(argument[0]));
        let value = &argument[2..];
        let mut value_role = || self.parent(trim_end(unquoted(value), Kind::Other), &mut Vec::new());
        match (keyword.as_str(), sizes.len()) {
            ("dtype" | "datatype" | "domain" | "ring" | "basering", _) => {
                matches!(value_role(), Some(Role::Integers | Role::Rationals | Role::Storage))
            }
            ("sparse" | "immutable" | "cached", _) => matches!(value_role(), Some(Role::Flag(_))),
            ("storage" | "order", _) => value_role() == Some(Role::Storage),
            ("name" | "names" | "var", _) | ("nrows", 0) | ("ncols", 1) => {
                self.is_setting(role, true, value, sizes)
            }
            ("shape", _) => self.source.text(value) == "[]",
            _ => false,
        }
    }
}
