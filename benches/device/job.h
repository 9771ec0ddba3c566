/* One way to do a job on a device. Each job defines the functions that it has a use for. */
#ifndef JOB_H
#define JOB_H

#include <stddef.h>
#include <stdint.h>

void job_open(void);
/* Goes back to the empty text. */
void job_clear(void);
/* Takes a letter, and returns a bit for each letter from a to z that may follow. */
uint32_t job_key(char letter);
/* Takes a byte, and returns whether the text is still alive. */
int job_byte(char byte);
int job_contains(const char *word, size_t length);
uint32_t job_rank(const char *word, size_t length);
/* Writes the word of a rank, and returns its length. */
size_t job_unrank(uint32_t rank, char *word);

/* For a recovery phrase, job_key also works out the rest of the word once there is no choice. */
extern char job_rest[];
extern size_t job_rest_length;

#endif
