//! Matrices of fractions and of symbols, as people type, paste and save them.

use kit::input::matrix::{Fractions, Matrix, symbols};
use kit::language::Message;

fn read(typed: &str) -> Result<Fractions, String> {
    Fractions::read(typed, 8).map_err(|cause| Message::from(cause).text())
}

fn numbers(typed: &str) -> Result<String, String> {
    Ok(Fractions { names: Default::default(), is_decimal: false, ..read(typed)? }.write())
}

fn alike(expected: &str, forms: &[&str]) {
    let faults: Vec<_> = forms
        .iter()
        .map(|form| (form, numbers(form)))
        .filter(|(_, got)| got.as_deref() != Ok(expected))
        .collect();
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn every_way_to_write_it_gives_the_same_numbers() {
    alike(
        "3/4 1/4; 1/2 1/2",
        &[
            "0.75 0.25; 0.5 0.5",
            ".75,.25;.5,.5",
            "0.75, 0.25\n0.5, 0.5",
            "0,75 0,25; 0,5 0,5",
            "0,75, 0,25; 0,5, 0,5",
            "0,75;0,25\n0,5;0,5",
            "0,75\t0,25\r\n0,5\t0,5\r\n",
            "\"0,75\",\"0,25\"\n\"0,5\",\"0,5\"",
            "75% 25 %; 50% 50%",
            "¾ ¼; ½ ½",
            "3 / 4  1 / 4\n1 / 2  1 / 2",
            "3/4,1/4;1/2,1/2",
            "P = [0.75 0.25; 0.5 0.5];",
            "P(Y|X) = [[0.75, 0.25], [0.5, 0.5]]",
            "P(Y=y|X=x) =\n0.75 0.25\n0.5 0.5",
            "array([[0.75, 0.25],\n       [0.5 , 0.5 ]])",
            "[[7.5e-01 2.5e-01]\n [5.0e-01 5.0e-01]]",
            "((0.75, 0.25), (0.5, 0.5))",
            "(0.75, 0.25), (0.5, 0.5)",
            "1/4 [3 1; 2 2]",
            "P = (1/4)*[3 1; 2 2]",
            "[3 1; 2 2]/4",
            r"P = \frac{1}{4}\begin{pmatrix}3 & 1 \\ 2 & 2\end{pmatrix}",
            r"$\begin{bmatrix} \frac{3}{4} & \frac14 \\ 0{,}5 & 0.5 \end{bmatrix}$",
            "Exercise 3\n0.75 0.25\n0.5 0.5",
            "Channel matrix\n0.75 0.25\n0.5 0.5",
            "y1 y2\n0.75 0.25\n0.5 0.5",
            "y1 y2\nx1 0.75 0.25\nx2 0.5 0.5",
            "X\\Y 0 1\n0 0.75 0.25\n1 0.5 0.5",
            "X 0 1\n0 0.75 0.25\n1 0.5 0.5",
            "x/y,1,2\n1,0.75,0.25\n2,0.5,0.5",
            ",0,1\n0,0.75,0.25\n1,0.5,0.5",
            "\t1\t2\n1\t0.75\t0.25\n2\t0.5\t0.5",
            "| | sun | rain |\n|---|---|---|\n| sun | 0.75 | 0.25 |\n| rain | 0.5 | 0.5 |",
            "From;Sunny;Rainy\nSunny;0,75;0,25\nRainy;0,5;0,5",
            "x\\y,a,b,Total\nu,0.75,0.25,1\nv,0.5,0.5,1\nTotal,1.25,0.75,2",
            "x\\y\ta\tb\tP(x)\nu\t0.75\t0.25\t1\nv\t0.5\t0.5\t1\nP(y)\t1.25\t0.75\t",
            "from\\to\tA\tB\nA\t0.75\t0.25\nB\t0.5\t0.5\nπ\t2/3\t1/3",
            "00: 0.75 0.25; 01: 0.5 0.5",
            "a: 0.75, 0.25\nb: 0.5, 0.5",
            "X=0 0.75 0.25\nX=1 0.5 0.5",
            "state,sun,rain,Remarks\nsun,0.75,0.25,checked\nrain,0.5,0.5,checked",
            "np.array([[3, 1], [2, 2]]) / 4",
            "  0 1\n0 3/4 1/4\n1 1/2 1/2",
            "a | 0.75 0.25\nb | 0.5 0.5",
            "p1 = 0.75 0.25\np2 = 0.5 0.5",
        ],
    );
    alike("0 1; 1 0", &["0,1;1,0", "0,1\n1,0", "01 10", "01; 10", "[[0,1], [1,0]]", "x 0 1\ny 1 0"]);
    alike("10 20", &["10 20", "10, 20"]);
    alike("1/2; 1/2", &["0,5;0,5", "0.5\n0.5"]);
    alike("1", &["1", "[1]", "1.0"]);
}

#[test]
fn headings_are_kept_and_written_back() {
    let names = |typed| {
        read(typed).map(|matrix| [matrix.names.rows.join(" "), matrix.names.columns.join(" ")]).unwrap()
    };
    assert_eq!(names("sun: 1 0; rain: 0 1"), ["sun rain", ""]);
    assert_eq!(names("Y\\X a b\n0 1 0\n1 0 1"), ["0 1", "a b"]);
    assert_eq!(names("rain,sun,state\n0,1,sun\n1,0,rain"), ["sun rain", "rain sun"]);
    assert_eq!(names("Channel matrix\n1 0\n0 1"), ["", ""]);
    for typed in [
        "1/3 2/3",
        "00: 1 0; 01: 0.5 0.5",
        "Y\\X 0 1\n0 1 0\n1 0 1",
        "a,b\n1,0\n0,1",
        ",dry day,wet day\ndry day,0.9,0.1\nwet day,0.5,0.5",
        ",0,1\n0,0.5,0.5\n1,1,0",
    ] {
        let (first, again) = (read(typed).unwrap(), read(&read(typed).unwrap().write()).unwrap());
        assert_eq!(
            (first.rows, first.names.rows, first.names.columns),
            (again.rows, again.names.rows, again.names.columns),
            "{typed}"
        );
    }
}

#[test]
fn a_fault_is_refused_by_its_place() {
    for (typed, cause) in [
        ("0.5 0.5; 1", "Row 2 has 1 entry, but row 1 has 2"),
        ("a: 0.5 0.5; b: 0.2 0.3 0.5", "Row 2 has 3 entries"),
        ("0.5 0.5; 0.2 p", "Row 2, column 2: “p”"),
        ("0.5 1/0", "Row 1, column 2"),
        ("0.5\t\t0.5\n0.2\t0.3\t0.5", "Row 1, column 2 is empty"),
        (",5\n3,4", "empty"),
        ("y1,y2\nn/a,5\n3,4", "“n/a”"),
        ("1 1 1 1 1 1 1 1 1", "limit of 8"),
        ("1;1;1;1;1;1;1;1;1", "limit of 8"),
        ("[]", "no matrix"),
    ] {
        assert!(
            read(typed).as_ref().is_err_and(|message| message.contains(cause)),
            "{typed}: {:?}",
            read(typed)
        );
    }
}

#[test]
fn symbols_may_be_apart_or_run_together() {
    let expected = Ok(vec![vec![Some("A".into()), Some("B".into())], vec![Some("C".into()), None]]);
    for typed in [
        "A B; C -",
        "AB; C-",
        "AB C-",
        "A,B\nC,–",
        "A\tB\nC\t",
        "E = [['A', 'B'], ['C', '-']]",
        "| A | B |\n| C | - |",
    ] {
        assert_eq!(symbols::read(typed, 8), expected, "{typed}");
    }
    assert!(symbols::read("A B; C D E", 8).is_err());
}

#[test]
fn a_transpose_is_turned_over_and_a_prime_on_the_name_is_not() {
    let rows = |typed| format!("{:?}", Matrix::read(typed, 2, 10).unwrap().rows());
    for typed in [
        "G^T = [1 0; 0 1; 1 1]",
        "[1 0; 0 1; 1 1]'",
        "[1 0; 0 1; 1 1]^{T}",
        "Gᵀ = 10 01 11",
        "G' = [1 0 1; 0 1 1]",
        "G^T = [1 0 1; 0 1 1]^T",
    ] {
        assert_eq!(rows(typed), "[[1, 0, 1], [0, 1, 1]]", "{typed}");
    }
    assert_eq!(
        Fractions::read("P^T = [1 2; 3 4]", 10).unwrap().rows,
        Fractions::read("1 3; 2 4", 10).unwrap().rows
    );
}
