//! The lattice of overorders as a picture, in the manner of the paper's Figure 1.

use std::cmp::Reverse;

use crate::arithmetic::Integer;
use crate::classes::weak::WeakClasses;
use crate::runtime::{Options, Result, checkpoint, limits, run};

impl WeakClasses {
    /// The Hasse diagram of the overorders in Graphviz's DOT language. A vertex (S_i, w) has w weak
    /// classes, the S_i are numbered from 1 by decreasing \[O : S_i\], and an edge shows its index.
    pub fn diagram(&self, options: &Options) -> Result<String> {
        let overorders = self.overorders();
        let localization = &overorders.localization;
        let count =
            overorders.size().within_limit("the number of overorders to draw", limits::DIAGRAM_OVERORDERS)?;
        run(options, || {
            let rings = Vec::from_iter(overorders.all());
            let indices = Vec::from_iter(rings.iter().map(|ring| localization.overorder_index(ring)));
            let mut sorted: Vec<usize> = (0..count).collect();
            sorted.sort_by_key(|&vertex| Reverse(&indices[vertex]));
            let mut names = vec![0; count];
            (1..).zip(&sorted).for_each(|(name, &vertex)| names[vertex] = name);

            let mut lines: Vec<String> =
                ["digraph overorders {", "  rankdir=LR;", "  node [shape=plaintext];"]
                    .map(String::from)
                    .into();
            for &vertex in &sorted {
                checkpoint();
                let name = names[vertex];
                let weak = localization.class_count(&rings[vertex]);
                lines.push(format!("  S{name} [label=\"(S{name}, {weak})\"];"));
                for above in overorders.covers(&rings[vertex].numbers).iter().filter_map(Integer::to_usize) {
                    let index = indices[vertex].divided_by(&indices[above]);
                    lines.push(format!("  S{name} -> S{} [label=\"{index}\"];", names[above]));
                }
            }
            Ok(lines.join("\n") + "\n}\n")
        })
    }
}
