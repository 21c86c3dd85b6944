//! Isogeny graphs, and the isogenies between two varieties.

use std::collections::{BTreeMap, HashSet};
use std::ops::ControlFlow;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use common::*;
use icm::{Direction, Element, Ideal, Integer, Isogeny, IsogenyClass, IsogenyGraph, Variety};

fn graph(class: &IsogenyClass, degree: u64) -> IsogenyGraph {
    class.isogeny_graph(&degree.into(), &options()).unwrap()
}

/// The graphs of random classes of at most so many varieties. One in three also has the isogenies whose degree divides
/// q.
fn random_graphs(seed: u64, most: u64) -> impl Iterator<Item = IsogenyGraph> {
    let mut random = Random(seed);
    random_isogeny_classes(seed, most).map(move |class| {
        let factor = [1, 1, class.q().to_u64().unwrap()][random.below(3)];
        graph(&class, factor * [2, 3, 4, 12, 16, 36, 100][random.below(7)])
    })
}

/// [J : αI], after the check that J contains αI.
fn degree(element: &Element, source: &Ideal, target: &Ideal) -> Integer {
    let image = source.scaled(element).unwrap();
    assert!(target.contains(&image).unwrap());
    target.index(&image).unwrap().0
}

/// The degree of an isogeny's element for the small ideals, and that for the distinguished ones.
fn degrees_of_elements(isogeny: &Isogeny) -> [Integer; 2] {
    let ends = [isogeny.source(), isogeny.target()];
    let [small_source, small_target] = ends.map(|end| end.small_ideal(&options()).unwrap());
    let [source, target] = ends.map(|end| end.ideal(&options()).unwrap());
    [
        degree(&isogeny.small_element(&options()).unwrap(), &small_source, &small_target),
        degree(&isogeny.element(&options()).unwrap(), &source, &target),
    ]
}

/// The least product of degrees along a directed path from one vertex to each, if there is a path.
fn least_degrees(source: usize, vertices: usize, edges: &[Isogeny]) -> Vec<Option<Integer>> {
    let mut least = vec![None; vertices];
    least[source] = Some(Integer::ONE);
    loop {
        let before = least.clone();
        for edge in edges {
            let [from, to] = [edge.source(), edge.target()].map(|end| small(&end.index()));
            let through_edge = least[from].as_ref().map(|degree| degree * edge.degree());
            least[to] = least[to].take().into_iter().chain(through_edge).min();
        }
        if least == before {
            return least;
        }
    }
}

#[test]
fn known_counts() {
    let mut graphs = cases("isogenies");
    graphs.retain(|case| case.get("args").is_some());
    assert!(!graphs.is_empty());
    for case in graphs {
        let [_command, weil, _flag, degree] = &case["args"].as_array().unwrap()[..] else { panic!("{case}") };
        let graph = graph(&isogeny_class(weil.as_str().unwrap()), degree.as_str().unwrap().parse().unwrap());
        for (key, expected) in case["expect"].as_object().unwrap() {
            let found = match key.as_str() {
                "vertices" => graph.vertices().clone(),
                "kernels" => graph.kernels().clone(),
                "edges" => graph.edges().clone(),
                "components" => graph.components(),
                _ => panic!("the key {key:?} is unknown"),
            };
            assert_eq!(found.to_string(), expected.to_string(), "{key} in {case}");
        }
    }
}

#[test]
fn the_listed_edges_agree_with_the_counts() {
    for graph in random_graphs(1, 150).take(120) {
        let edges = all(graph.iter(&options()));
        assert_eq!(Integer::from(edges.len()), *graph.edges(), "{graph:?}");
        assert_eq!(
            edges.iter().map(|edge| edge.kernels().unwrap().clone()).sum::<Integer>(),
            *graph.kernels()
        );

        // The list takes its length from the counts, so only the neighbours can show that it has left nothing out.
        let varieties = all(graph.isogeny_class().iter(&options()));
        let neighbors =
            varieties.iter().flat_map(|variety| all(variety.neighbors(graph.degree(), &options())));
        assert!(neighbors.map(|edge| edge.to_string()).eq(edges.iter().map(Isogeny::to_string)), "{graph:?}");

        // Components are strong, so each is what one of its vertices reaches.
        let mut unreached = Vec::from_iter(0..varieties.len());
        let mut sizes = Vec::new();
        while let Some(&last) = unreached.last() {
            let reached = least_degrees(last, varieties.len(), &edges);
            unreached.retain(|&vertex| reached[vertex].is_none());
            sizes.push(Integer::from(reached.iter().flatten().count()));
        }
        assert_eq!(tally(sizes), *graph.component_sizes(), "{graph:?}");
    }
}

#[test]
fn each_element_has_the_degree_stated_and_a_kernel_of_its_own() {
    for graph in random_graphs(2, 25).take(30) {
        let mut kernels = HashSet::new();
        for edge in all(graph.iter(&options())) {
            assert_eq!(degrees_of_elements(&edge), [edge.degree().clone(), edge.degree().clone()], "{edge}");

            let inverse = edge.small_element(&options()).unwrap().inverse().unwrap();
            let kernel = edge.target().small_ideal(&options()).unwrap().scaled(&inverse).unwrap();
            assert!(kernels.insert((edge.source().index(), kernel)), "{edge}");

            let [from, to] =
                [edge.source(), edge.target()].map(|end| end.endomorphism_ring().as_ideal().clone());
            let direction = match [to.contains(&from).unwrap(), from.contains(&to).unwrap()] {
                [true, true] => Direction::Horizontal,
                [true, false] => Direction::Ascending,
                [false, true] => Direction::Descending,
                [false, false] => panic!("the rings of {edge} are not nested"),
            };
            assert_eq!(edge.direction(), Some(direction), "{edge}");

            // From its element alone, the edge is recognised as minimal.
            let [source, target] = [edge.source(), edge.target()].map(|end| end.ideal(&options()).unwrap());
            let element = edge.element(&options()).unwrap();
            let given =
                |element: &Element| graph.isogeny_class().isogeny_of(&source, &target, element, &options());
            let recognised = given(&element).unwrap();
            assert_eq!((recognised.to_string(), recognised.kernels()), (edge.to_string(), edge.kernels()));
            assert_eq!(recognised.element(&options()).unwrap(), element);
            assert_eq!(given(&(&element + &element)).unwrap().direction(), None);
            assert_refused(given(&(&element - &element)), "not an isogeny");
        }
    }
}

#[test]
fn duals_reverse_the_edges() {
    for graph in random_graphs(3, 300).filter(|graph| graph.isogeny_class().is_ordinary()).take(80) {
        let dual = |variety: &Variety| variety.dual(&options()).unwrap().index();
        let edges = all(graph.iter(&options()));
        let forwards = edges.iter().map(|edge| (edge.source().index(), edge.target().index(), edge.degree()));
        let backwards = edges.iter().map(|edge| (dual(edge.target()), dual(edge.source()), edge.degree()));
        assert_eq!(tally(forwards), tally(backwards), "{graph:?}");
    }
}

#[test]
fn any_edge_can_be_had_by_its_index() {
    let graph = graph(&isogeny_class("2.11.g_w"), 12);
    let edges = all(graph.iter(&options()));
    let mut listing = graph.iter(&options()).unwrap();
    let mut random = Random(1);
    for index in (0..100).map(|_| random.below(edges.len())) {
        assert_eq!(listing.get(&index.into()).unwrap().to_string(), edges[index].to_string());
    }
}

/// The ring Z[x] has the index ℓ in Z[i], and ℓ is inert there. So the ℓ + 1 subgroups of the curve with j = 1728 all
/// descend, and its automorphisms merge them in pairs.
#[test]
fn a_volcano_for_a_huge_prime_is_not_visited() {
    let prime: u64 = 1_000_000_007;
    let graph = graph(&isogeny_class(&format!("x^2 - 120x + 3600 + {prime}^2")), prime);
    let on_floor = prime.div_ceil(2);
    let expected = [1 + on_floor, prime + 1 + on_floor, 2 * on_floor].map(Integer::from);
    assert_eq!([graph.vertices(), graph.kernels(), graph.edges()].map(Integer::clone), expected);

    let mut edges = graph.iter(&options()).unwrap();
    let down = edges.get(&(on_floor - 1).into()).unwrap();
    assert_eq!((down.direction(), down.kernels()), (Some(Direction::Descending), Some(&2.into())));
    assert_eq!(edges.get(&on_floor.into()).unwrap().target(), down.source());
}

#[test]
fn the_least_degree_is_that_of_the_best_path() {
    // Every prime power up to this bound divides the degree of the graph.
    let bound = Integer::from(32);
    let degree = 32 * 27 * 25 * 7 * 11 * 13 * 17 * 19 * 23 * 29 * 31;
    let mut random = Random(4);
    let mut compared = 0;
    for class in random_isogeny_classes(4, 30).take(40) {
        let varieties = all(class.iter(&options()));
        let source = random.below(varieties.len());
        let by_paths = least_degrees(source, varieties.len(), &all(graph(&class, degree).iter(&options())));
        for (target, by_path) in varieties.iter().zip(by_paths) {
            let isogeny = varieties[source].least_isogeny(target, &options()).unwrap();
            assert!(isogeny.is_proved_least() && isogeny.target() == target, "{isogeny}");
            assert_eq!(degrees_of_elements(&isogeny), [isogeny.degree().clone(), isogeny.degree().clone()]);
            match by_path.filter(|degree| *degree <= bound) {
                Some(degree) => assert_eq!(*isogeny.degree(), degree, "{isogeny}"),
                None => assert!(*isogeny.degree() > bound, "{isogeny}"),
            }
            compared += usize::from(*isogeny.degree() <= bound);
        }
    }
    assert!(compared > 100);
}

#[test]
fn the_least_degree_is_not_symmetric() {
    let varieties = all(isogeny_class("2.5.a_g").iter(&options()));
    let least = |from: &Variety, to: &Variety| from.least_isogeny(to, &options()).unwrap().degree().clone();
    assert!(varieties.iter().any(|other| least(&varieties[0], other) != least(other, &varieties[0])));
}

#[test]
fn homomorphisms_are_the_elements_that_map_one_ideal_into_the_other() {
    let class = isogeny_class("2.11.ae_g");
    let [source, target] = ["8.1.2.1", "64.1.1.3"].map(|label| class.variety(label, &options()).unwrap());
    let isogeny = source.least_isogeny(&target, &options()).unwrap();
    let distinguished = source.homomorphisms(&target, &options()).unwrap();
    assert!(distinguished.contains_element(&isogeny.element(&options()).unwrap()).unwrap());
    let small = source.small_homomorphisms(&target, &options()).unwrap();
    assert!(small.contains_element(&isogeny.small_element(&options()).unwrap()).unwrap());
    assert_eq!(source.homomorphisms(&source, &options()).unwrap(), *source.endomorphism_ring().as_ideal());

    let stranger = isogeny_class("2.5.a_g").variety("1.1.1.1", &options()).unwrap();
    assert_refused(source.homomorphisms(&stranger, &options()), "different isogeny classes");
    assert_refused(source.least_isogeny(&stranger, &options()), "different isogeny classes");
    assert_refused(source.neighbors(&0.into(), &options()), "at least 1");
}

#[test]
fn a_search_that_a_limit_stops_gives_a_bound() {
    let class = isogeny_class("x^4 + 5x^3 + 1001x^2 + 5*10007x + 10007^2");
    let [source, target] = ["1.1.1.1", "1.1.1.5555"].map(|label| class.variety(label, &options()).unwrap());
    // The search is held up until it is out of time, however fast the machine is.
    let limit = Duration::from_secs(3);
    static WAS_HELD_UP: AtomicBool = AtomicBool::new(false);
    let out_of_time = options().with_time_limit(limit).with_progress(move |progress| {
        if progress.stage.contains("reached by isogenies") {
            WAS_HELD_UP.store(true, Ordering::Relaxed);
            std::thread::sleep(limit);
        }
        ControlFlow::Continue(())
    });
    for options in [options(), out_of_time] {
        let isogeny = source.least_isogeny(&target, &options).unwrap();
        assert!(!isogeny.is_proved_least() && isogeny.to_string().ends_with("only a bound for the least"));
        let [from, to] = [&source, &target].map(|end| end.small_ideal(&common::options()).unwrap());
        assert_eq!(
            degree(&isogeny.small_element(&common::options()).unwrap(), &from, &to),
            *isogeny.degree()
        );
    }
    assert!(WAS_HELD_UP.load(Ordering::Relaxed));
}

/// The vertices of each level of a diagram, and the sum of the multiplicities of the edges from each vertex.
fn read_diagram(diagram: &str) -> (Vec<usize>, BTreeMap<&str, u64>) {
    let levels = diagram.lines().filter(|line| line.contains("rank=same"));
    let mut outgoing = BTreeMap::new();
    for line in diagram.lines().filter(|line| line.contains(" -> ") && !line.contains("invis")) {
        let multiplicity =
            line.split_once('×').map_or(1, |(_, rest)| rest.split('"').next().unwrap().parse().unwrap());
        *outgoing.entry(line.split('"').nth(1).unwrap()).or_default() += multiplicity;
    }
    // A level has a statement for each vertex, one for its rank and one for its heading.
    (levels.map(|line| line.matches(';').count() - 2).collect(), outgoing)
}

#[test]
fn a_volcano_is_drawn_by_levels_and_a_large_one_by_weak_classes() {
    let diagram = graph(&isogeny_class("x^2 - 6x + 101"), 2).diagram(&options()).unwrap();
    let (levels, outgoing) = read_diagram(&diagram);
    assert_eq!(levels, [3, 3, 6]);
    assert_eq!(tally(outgoing.into_values()), BTreeMap::from([(1, 6.into()), (3, 6.into())]));

    // Parallel edges are drawn once, with their number.
    let surfaces = graph(&isogeny_class("2.11.ae_g"), 4);
    let diagram = surfaces.diagram(&options()).unwrap();
    assert!(diagram.contains("×3"));
    assert_eq!(Integer::from(read_diagram(&diagram).1.values().sum::<u64>()), *surfaces.edges());

    // The conductor is 3^5, and 3 is inert.
    let diagram = graph(&isogeny_class("x^2 - 20x + 100 + 3^10"), 3).diagram(&options()).unwrap();
    let (levels, outgoing) = read_diagram(&diagram);
    assert_eq!(levels, [1; 6]);
    assert_eq!(["1.1.1", "3.1.1", "81.1.1", "243.1.1"].map(|name| outgoing[name]), [2, 4, 4, 1]);
}
