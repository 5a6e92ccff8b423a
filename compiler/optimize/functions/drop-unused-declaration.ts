import type { Module } from "../../expression/module.js";
import type { RewriteLog } from "../log.js";
import { CallGraph, type Declaration } from "./call-graph.js";

/** Drops the functions and variables that nothing reaches, and gives the graph of the rest. */
export function dropUnusedDeclarations(module: Module, log: RewriteLog): CallGraph {
  const graph = new CallGraph(module);
  const isKept = (declaration: Declaration): boolean => {
    if (!graph.reaches(declaration)) log.push({ name: "dropUnusedDeclaration", span: declaration.span });
    return graph.reaches(declaration);
  };
  module.functions = module.functions.filter(isKept);
  module.globals = module.globals.filter(isKept);
  return graph;
}
