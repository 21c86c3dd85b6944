//! Calls, such as `matrix(ZZ, 2, [...])`, `Z[2i]` and `A.transpose()`: what is called, and on which arguments.
//!
//! Only a word of the vocabulary can be called, or a *constructor* that an earlier call has made of one, such as
//! `MatrixSpace(ZZ, 2)`. Any other function is refused.

use super::value::{Constructor, DEEP_RULE_LEVELS, Expected, MOST_TYPES, Reader, Term, Value};
use crate::runtime::Result;
use crate::syntax::name::normal_name;
use crate::syntax::token::{Bracket, Cursor, Kind, Token, contents, enclosed, has, outermost, split};
use crate::syntax::vocabulary::{ADJOINED, Role, UNKNOWN};

const MAXIMAL: &str = "this could change the value; for the ring of integers, give the field and --maximal";

impl<'t> Reader<'t> {
    /// Whether the brackets after a term hold its arguments. In `T(T + 1)` they hold a factor.
    pub fn is_called(&self, term: &Term, group: &[Token]) -> bool {
        let Value::Name(token) = term.value else {
            return matches!(term.value, Value::Constructor(_) | Value::Adjunction { .. });
        };
        let name = normal_name(self.source.spelling(token));
        if self.expected == Expected::Elements && (name == "x" || self.root_names.contains(&name)) {
            return false;
        }
        // `(x)(x + 1)` is a product, but plain TeX writes a ring as `{\bf Z}[i]`.
        let has_role = self.source.role(token).is_some();
        if term.tokens.len() > 1 && !(has_role && term.tokens[0].kind == Kind::Open(Bracket::Curly)) {
            return false;
        }
        // A factor after the variable holds the variable too, and no comma. But `matrix(matrix(…))` is a call.
        let is_long_word = has_role && name.chars().nth(1).is_some();
        let is_same =
            |&other: &Token| other.kind == Kind::Name && normal_name(self.source.spelling(other)) == name;
        is_long_word || has(&group[1..], Kind::Comma) || !group.iter().any(is_same)
    }

    /// Applies a term to the brackets that come next.
    pub fn call(&mut self, function: Term<'t>, cursor: &mut Cursor<'t>) -> Result<Value<'t>> {
        let group = cursor.take();
        let (bracket, inside) = enclosed(group).expect("a bracket comes next");
        // LaTeX may put braces around the arguments.
        let inside = match enclosed(inside) {
            Some((Bracket::Round, arguments)) if bracket == Bracket::Curly => arguments,
            _ => inside,
        };
        // Otherwise an earlier statement or call has said what the function is.
        let is_word = matches!(function.value, Value::Name(_));
        let spelling = self.source.text(function.tokens);
        let is_letter = is_word && normal_name(spelling).chars().nth(1).is_none_or(|second| second == '_');
        let constructor = match spelling {
            // SymPy's `S(1)/2`.
            "S" if is_word && !self.allows_variable() => {
                Constructor::new(function.tokens[0], Role::Rationals)
            }
            // `O[2i]` and `O_K[2i]`. Mathematica's functions have longer names.
            _ if is_letter
                && bracket == Bracket::Square
                && self.source.role(function.tokens[0]).is_none() =>
            {
                return self
                    .source
                    .refuse(group, if self.adjoins(bracket, inside) { ADJOINED } else { UNKNOWN });
            }
            _ => self.required_constructor(&function)?,
        };

        let role = constructor.role;
        let value = match role {
            Role::Integers | Role::Rationals if self.adjoins(bracket, inside) => {
                return Ok(Value::Adjunction { ring: constructor.word, elements: inside });
            }
            // Julia's `ZZ[0 -5; 1 0]`.
            Role::Integers | Role::Rationals if bracket == Bracket::Square => {
                return self.construct(constructor, vec![Term { value: Value::List(group), tokens: group }]);
            }
            Role::PolynomialRing if bracket != Bracket::Round => return self.source.refuse(group, ADJOINED),
            Role::MaximalOrder => return self.source.refuse(function.tokens, MAXIMAL),
            Role::Ideal | Role::Order => return self.generated(constructor, inside),
            _ if bracket == Bracket::Angle && has(inside, Kind::Bar) => {
                let contents = self.with_universe(Some(&constructor), inside)?;
                return self.construct(constructor, vec![contents]);
            }
            _ => {
                // Only Mathematica calls with square brackets.
                self.evidence.is_entrywise |= bracket == Bracket::Square;
                self.call_with(constructor, None, inside)?
            }
        };

        // `PolynomialRing(…)` takes no value, GAP's `Z(7)` lies in a finite field, and `T` could be any function.
        let is_doubtful = match (role, spelling) {
            (Role::PolynomialRing, _) => !matches!(value, Value::Constructor(_)),
            (Role::Transpose, "t") => !self.evidence.is_r,
            (_, spelling) => ["Z", "Q", "T"].contains(&spelling),
        };
        if is_word && is_doubtful { self.source.refuse(function.tokens, UNKNOWN) } else { Ok(value) }
    }

    /// Whether the brackets after Z or Q hold what is adjoined to it, as in `Z[2i]` and `Q(√5)`. In `ZZ[0 -5; 1 0]`,
    /// `QQ(1, 2)` and `Rational{Int64}` they hold numbers or a type.
    fn adjoins(&self, bracket: Bracket, inside: &[Token]) -> bool {
        let could_be_irrational = |&token: &Token| match (token.kind, self.source.role(token)) {
            // `np.int64` is a type, but the letter Z could be a variable.
            (Kind::Name, Some(Role::Integers | Role::Rationals | Role::Neutral)) => {
                self.source.spelling(token).len() == 1
            }
            (Kind::Name, _) => self.definition(token).is_none(),
            (kind, _) => kind == Kind::Root,
        };
        // `2^(1/3)`.
        let is_bracketed_exponent =
            |pair: &[Token]| pair[0].kind == Kind::Power && matches!(pair[1].kind, Kind::Open(_));
        let has_root = self.allows_variable() && inside.windows(2).any(is_bracketed_exponent);
        match bracket {
            Bracket::Square if inside.is_empty() || self.expected == Expected::Elements => true,
            Bracket::Round if !self.allows_variable() => false,
            _ => has_root || (inside.iter().any(could_be_irrational) && !has(inside, Kind::Semicolon)),
        }
    }

    /// `ideal(2, x)` or `order([x])`. Magma and Oscar name the ring first: `ideal<O | 2, x>`, `ideal(O, [2, x])`.
    fn generated(&mut self, constructor: Constructor<'t>, inside: &'t [Token]) -> Result<Value<'t>> {
        if self.expected != Expected::Elements {
            return self.source.refuse(&[constructor.word], UNKNOWN);
        }
        let is_ring = |name: &str| {
            name.starts_with(char::is_uppercase)
                && name != "I"
                && !self.root_names.iter().any(|own| own == name)
        };
        let elements = match inside {
            [_, bar, elements @ ..] if bar.kind == Kind::Bar => elements,
            [ring, comma, elements @ ..]
                if comma.kind == Kind::Comma && is_ring(self.source.spelling(*ring)) =>
            {
                elements
            }
            _ => inside,
        };
        if constructor.role == Role::Order {
            self.evidence.has_own_root = true;
            return Ok(Value::Adjunction { ring: constructor.word, elements });
        }
        self.with_own_root(|_| Ok(Term { value: Value::List(elements), tokens: elements }))
    }

    /// The ideal of a list in which a system may use its own name for the root. The reader of generators then
    /// accepts that name. The P of `P * ideal(2)` is no such
    /// name.
    pub fn with_own_root(&mut self, list: impl FnOnce(&mut Self) -> Result<Term<'t>>) -> Result<Value<'t>> {
        let had_variable = self.variable.is_some();
        let ideal = list(self).and_then(|list| self.ideal(list))?;
        self.evidence.has_own_root |= !had_variable && self.variable.is_some();
        Ok(Value::Ideal(ideal))
    }

    /// Magma's `R | …`, in square brackets or in those of a function. `elt<R | 5, 0, 1>` is one polynomial, but
    /// `[R | 5, 0, 1]` is three.
    pub fn with_universe(&mut self, function: Option<&Constructor>, tokens: &'t [Token]) -> Result<Term<'t>> {
        // The callers have seen a bar.
        let bar = outermost(tokens).find(|(_, token)| token.kind == Kind::Bar).map_or(0, |(index, _)| index);
        self.descend(DEEP_RULE_LEVELS, tokens)?;
        let universe = self.sum(&tokens[..bar])?;
        let constructor = self.required_constructor(&universe)?;
        let is_element = function.is_some_and(|function| self.source.spelling(function.word) == "elt");
        if constructor.role == Role::PolynomialRing && !is_element && has(tokens, Kind::Comma) {
            return self.source.refuse(universe.tokens, UNKNOWN);
        }
        let contents = self.phrase(&tokens[bar + 1..])?;
        self.depth -= DEEP_RULE_LEVELS;
        Ok(Term { value: self.construct(constructor, vec![contents])?, tokens })
    }

    /// What follows a period: a word of a package as in `np.array`, or a method as in `A.T` and `A.reshape(2, 2)`.
    pub fn method(&mut self, owner: Term<'t>, cursor: &mut Cursor<'t>) -> Result<Value<'t>> {
        cursor.take();
        let name = cursor.take();
        let role = self.source.role(name[0]).expect("a method is a word of the vocabulary");
        let mut method = Constructor::new(name[0], role);
        let is_named = matches!(owner.value, Value::Name(_) | Value::Constructor(_));
        // The owner in `K.ideal(2, a)` may have any name.
        if is_named && matches!(role, Role::Ideal | Role::Order) {
            return Ok(Value::Constructor(Box::new(method)));
        }
        // A space passes its settings on: `MatrixSpace(ZZ, 2).matrix(…)`.
        if let Some(package) = self.constructor(&owner.value) {
            self.evidence.is_entrywise |= matches!(self.source.text(owner.tokens), "np" | "numpy");
            method.types.extend(package.types.iter().take(MOST_TYPES));
            let Constructor { word, role, types, .. } = method;
            return Ok(Value::Constructor(Box::new(Constructor { word, role, types, ..package })));
        }

        let has_arguments = cursor.peek().is_some_and(|next| next.kind == Kind::Open(Bracket::Round));
        let arguments = if has_arguments { contents(cursor.take()) } else { &[] };
        match role {
            // The sizes may have brackets of their own: `reshape((2, 2))`.
            Role::Reshape => {
                if !split(contents(arguments), Kind::Comma).into_iter().all(|size| method.add_size(size)) {
                    return self.source.refuse(arguments, "only two sizes are read here");
                }
                self.shaped(&method, owner)
            }
            Role::View if !arguments.is_empty() => {
                self.source.refuse(arguments, "this type would make other numbers of the same bytes")
            }
            Role::MaximalOrder => self.source.refuse(name, MAXIMAL),
            _ if role.is_method() => self.call_with(method, Some(owner), arguments),
            _ => self.source.refuse(name, UNKNOWN),
        }
    }
}
