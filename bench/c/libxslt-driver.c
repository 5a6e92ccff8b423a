/* The process of libxslt. It answers the commands that engine-process.ts lists. */
#include <libexslt/exslt.h>
#include <libxslt/transform.h>
#include <libxslt/xsltutils.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#define SAMPLES 9

static xsltStylesheetPtr stylesheet;
static xmlDocPtr input;
static clockid_t clock_id;

static double now(void) {
  struct timespec time;
  clock_gettime(clock_id, &time);
  return time.tv_sec * 1e3 + time.tv_nsec / 1e6;
}

/* Transforms and serializes, and writes the result to `path` if there is one. Gives the time, or -1. */
static double transform(const char *path) {
  double start = now();
  xmlDocPtr result = stylesheet && input ? xsltApplyStylesheet(stylesheet, input, NULL) : NULL;
  if (!result) return -1;
  xmlChar *text = NULL;
  int length = 0;
  xsltSaveResultToString(&text, &length, result, stylesheet);
  xmlFreeDoc(result);
  double ms = now() - start;
  FILE *file = path ? fopen(path, "wb") : NULL;
  if (file) {
    fwrite(text, 1, length, file);
    fclose(file);
  }
  xmlFree(text);
  return ms;
}

static double mean_ms(double least_ms) {
  double start = now();
  int calls = 0;
  do {
    transform(NULL);
    calls++;
  } while (now() - start < least_ms);
  return (now() - start) / calls;
}

static int compare(const void *left, const void *right) {
  double difference = *(const double *)left - *(const double *)right;
  return (difference > 0) - (difference < 0);
}

static double median_ms(double warm_up_ms, double measure_ms) {
  double samples[SAMPLES];
  mean_ms(warm_up_ms);
  for (int index = 0; index < SAMPLES; index++) samples[index] = mean_ms(measure_ms / SAMPLES);
  qsort(samples, SAMPLES, sizeof *samples, compare);
  return samples[SAMPLES / 2];
}

static double answer(const char *command, const char *first, const char *second) {
  double start = now();
  if (!command || !first) return -1;
  if (strcmp(command, "compile") == 0) {
    xsltFreeStylesheet(stylesheet);
    stylesheet = xsltParseStylesheetFile((const xmlChar *)first);
    return stylesheet ? now() - start : -1;
  }
  if (strcmp(command, "load") == 0) {
    xmlFreeDoc(input);
    input = xmlReadFile(first, NULL, XSLT_PARSE_OPTIONS | XML_PARSE_NONET);
    return input ? now() - start : -1;
  }
  if (strcmp(command, "call") == 0) return transform(first);
  return strcmp(command, "time") == 0 && second ? median_ms(atof(first), atof(second)) : -1;
}

int main(void) {
  const char *clock_name = getenv("BENCH_CLOCK");
  clock_id = clock_name && strcmp(clock_name, "cpu") == 0 ? CLOCK_PROCESS_CPUTIME_ID : CLOCK_MONOTONIC;
  exsltRegisterAll();
  char line[8192];
  while (fgets(line, sizeof line, stdin)) {
    const char *command = strtok(line, "\t\n");
    const char *first = strtok(NULL, "\t\n");
    double ms = answer(command, first, strtok(NULL, "\t\n"));
    if (ms < 0) printf("error\tlibxslt could not %s\n", command ? command : "read the command");
    else printf("ok\t%f\n", ms);
    fflush(stdout);
  }
  return 0;
}
