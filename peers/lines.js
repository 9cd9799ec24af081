import { readFileSync } from "node:fs";

// Answers each line of standard input with `convert([u, v])`, or with "* *" if that has no result.
export function answerLines(convert) {
  for (const line of readFileSync(0, "utf8").trim().split("\n")) {
    let result = null;
    try {
      result = convert(line.split(" ").map(Number));
    } catch (error) {
      console.error(`${line}: ${error}`);
    }
    console.log(result ? `${result[0]} ${result[1]}` : "* *");
  }
}
