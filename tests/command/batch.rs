//! Batches: their order, jobs and shards, and resuming them.

use super::*;

#[test]
fn a_batch_answers_each_line_in_order_and_goes_past_bad_ones() {
    let input = b"\xef\xbb\xbf# Weil\r\nx^2 + 5\r\n\r\n{\"polynomial\": \"x^4+256\", \"order\": [\"x\", \"16/x\"]}\nx^2 \"\\\n\xff\n\
        x^24 - 1000003\n{\"polynomial\": \"x^2+4\", \"Order\": \"x/2\"}\n{\"polynomial\": \nx^2 + 4";
    let (status, output, errors) = run(&["batch", "-", "--timeout", "1"], input);
    assert_eq!((status, errors.as_str()), (0, "icm: 5 of 8 lines gave an error\n"));
    let lines = objects(&output);
    let column = |key: &str| lines.iter().map(|line| line[key].clone()).collect::<Value>();
    assert_eq!(column("classes"), json!([2, 173, null, null, null, null, null, 2]));
    assert_eq!(column("status"), json!([null, null, 2, 2, 3, 2, 2, null]));
    assert_eq!(lines[2]["polynomial"], "x^2 \"\\");
}

fn sweep(name: &str) -> (String, String) {
    let input =
        scratch(name, (1..400).map(|n| format!("x^3 + {n}x + {}\n", n % 7)).collect::<String>().as_bytes());
    let whole = text(&["batch", &input, "--threads", "1"]);
    (input, whole)
}

#[test]
fn threads_and_shards_give_the_lines_of_one_run() {
    let (input, whole) = sweep("shards.txt");
    assert_eq!(text(&["batch", &input, "--threads", "3"]), whole);
    for (shard, first) in [("1/3", 0), ("2/3", 1), ("3/3", 2), ("0/3", 2)] {
        assert!(text(&["batch", &input, "--shard", shard]).lines().eq(whole.lines().skip(first).step_by(3)));
    }
}

#[test]
fn lines_that_share_a_field_keep_their_places_and_need_no_further_input() {
    let line = |field, scale| format!(r#"{{"polynomial": "{field}", "order": "{scale}x"}}"#) + "\n";
    let fields = ["x^3 + 1000003", "x^4 + 1000x + 1009"];
    let input: String =
        fields.iter().flat_map(|field| [1, 2, 1, 3, 1].map(|scale| line(field, scale))).collect();
    let mut child = command(&["batch", "-", "--threads", "3"]).spawn().unwrap();
    child.stdin.as_mut().unwrap().write_all(input.as_bytes()).unwrap();
    let lines = BufReader::new(child.stdout.take().unwrap()).lines().take(10);
    let output: String = lines.map(|line| line.unwrap() + "\n").collect();
    assert!(child.wait().unwrap().success());
    let file = scratch("one-class-group.jsonl", input.as_bytes());
    for threads in ["1", "3"] {
        assert_eq!(text(&["batch", &file, "--threads", threads]), output);
    }
}

#[test]
fn a_killed_batch_resumes_with_nothing_lost_or_repeated() {
    let (input, whole) = sweep("resume.txt");
    let output = scratch("resume.jsonl", b"");
    let mut child = command(&["batch", &input, "--output", &output]).spawn().unwrap();
    while std::fs::metadata(&output).unwrap().len() == 0 {
        std::thread::yield_now();
    }
    child.kill().unwrap();
    child.wait().unwrap();
    let killed = std::fs::read(&output).unwrap();
    for start in [&killed[..], &whole.as_bytes()[..5], &whole.as_bytes()[..9000], whole.as_bytes()] {
        text(&["batch", &input, "--output", &scratch("resume.jsonl", start), "--resume"]);
        assert_eq!(std::fs::read_to_string(&output).unwrap(), whole);
    }
    let refusals: [(&str, &[&str]); 5] = [
        (&whole, &["--resume", "--lmfdb"]),
        (r#"{"polynomial":"x^3 + 1x + 1"}"#, &["--resume"]),
        (&whole, &[]),
        (&whole, &["--resume", "--shard", "2/2"]),
        ("my notes", &["--resume"]),
    ];
    for (contents, more) in refusals {
        let (status, _, _) = run(
            &[&["batch", &input, "--output", &scratch("resume.jsonl", contents.as_bytes())], more].concat(),
            b"",
        );
        assert_eq!((status, std::fs::read_to_string(&output).unwrap().as_str()), (2, contents));
    }
}

#[test]
fn a_batch_never_guesses_the_order() {
    for key in [
        r#""ordre": "x/2""#,
        r#""order_generators": "x/2""#,
        r#""gens": "x/2""#,
        r#""order": "x/2", "order": "x""#,
    ] {
        let (_, output, _) =
            run(&["batch", "-"], format!(r#"{{"polynomial": "x^2 + 20", {key}}}"#).as_bytes());
        assert_eq!(objects(&output)[0]["status"], 2, "{key}");
    }
    let (_, output, _) = run(&["batch", "-"], br#"{"polynomial": "x^2 + 20", "genus": 1, "overorders": 2}"#);
    assert_eq!(objects(&output)[0]["classes"], 6);
}

#[test]
fn many_threads_share_a_small_address_space() {
    let (input, whole) = sweep("ulimit.txt");
    let script = [
        "-c",
        "ulimit -v 8000000 && exec \"$0\" batch \"$1\" --threads 16",
        env!("CARGO_BIN_EXE_icm"),
        &input,
    ];
    assert_eq!(String::from_utf8(Command::new("sh").args(script).output().unwrap().stdout).unwrap(), whole);
}

/// Lines that users have on disk. Every later version must resume after them.
#[test]
fn output_in_format_1_is_resumed() {
    let stored = concat!(
        r#"{"polynomial":"x^2+5","order":["x"],"label":"a","index":1,"overorders":1,"weak_classes":1,"picard":[2],"classes":2,"assumes_grh":true,"format":1}"#,
        "\n",
        r#"{"polynomial":"x^2","error":"not square-free","status":2,"format":1}"#,
        "\n"
    );
    let input = scratch(
        "format-1.txt",
        b"{\"polynomial\":\"x^2+5\",\"order\":[\"x\"],\"label\":\"a\"}\nx^2\nx^2+23\n",
    );
    let output = scratch("format-1.jsonl", stored.as_bytes());
    text(&["batch", &input, "--output", &output, "--resume"]);
    let finished = std::fs::read_to_string(output).unwrap();
    assert_eq!(objects(finished.strip_prefix(stored).unwrap())[0]["classes"], 6);
}

#[test]
fn each_job_prints_what_its_command_prints() {
    let jobs: [(&str, &[&str]); 10] = [
        ("monoid", &["--maximal"]),
        ("overorders", &[]),
        ("weak", &[]),
        ("picard", &[]),
        ("units", &[]),
        ("modules", &["--rank", "2"]),
        ("modules", &[]),
        ("matrices", &["--group", "sl"]),
        ("varieties", &[]),
        ("varieties", &["--degree", "4", "--extension", "2"]),
    ];
    let input = scratch("jobs.txt", b"x^2 - 2x + 17\nx^2 + x + 7\n");
    let mut files = vec![text(&["batch", &input])];
    for (job, more) in jobs {
        let arguments = [&["batch", &input, "--job", job], more].concat();
        let whole = text(&arguments);
        for line in objects(&whole) {
            let alone = answer(&[&[job, line["polynomial"].as_str().unwrap()], more].concat());
            alone
                .as_object()
                .unwrap()
                .iter()
                .for_each(|(key, value)| assert_eq!(&line[key], value, "{job}: {key}"));
        }
        let resume = |start: &str| {
            let output = scratch("jobs.jsonl", start.as_bytes());
            let (status, ..) = run(&[&arguments[..], &["--output", &output, "--resume"]].concat(), b"");
            (status, std::fs::read_to_string(output).unwrap())
        };
        assert_eq!(resume(&whole[..whole.len() - 9]), (0, whole.clone()));
        for other in files.iter().flat_map(|file| [file, &file[..file.find('\n').unwrap()]]) {
            assert_eq!(resume(other), (2, other.into()), "{job}");
        }
        files.push(whole);
    }
}

/// Version 0.1 gave an error line for each header, comment and row, and counted them in its shards.
#[test]
fn a_table_that_format_1_could_not_read_is_resumed() {
    let rows = ["// exported", "label,polynomial", "a,x^2+5", "b,x^2+23", "c,x^2+1"];
    let input = scratch("former.csv", rows.join("\n").as_bytes());
    let error = |row: &&str| {
        json!({"polynomial": row, "error": "refused", "status": 2, "format": 1}).to_string() + "\n"
    };
    for (shard, first, step) in [("1/1", 0, 1), ("1/2", 0, 2), ("2/2", 1, 2)] {
        let own = Vec::from_iter(rows.into_iter().skip(first).step_by(step));
        for done in 0..own.len() {
            let stored: String = own[..done].iter().map(error).collect();
            let output = scratch("former.jsonl", (stored.clone() + &error(&own[done])[..30]).as_bytes());
            let arguments = ["batch", &input, "--shard", shard, "--output", &output, "--resume"];
            text(&arguments);
            text(&arguments);
            let added = objects(std::fs::read_to_string(&output).unwrap().strip_prefix(&stored).unwrap());
            let labels = own[done..].iter().filter(|row| row.contains('^')).map(|row| &row[..1]);
            assert!(added.iter().map(|line| line["label"].as_str().unwrap()).eq(labels), "{shard}, {done}");
        }
    }
}
