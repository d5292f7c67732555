// SPDX-License-Identifier: GPL-2.0-only
/*
 * Pairs the kernel's traces of each allocation and free. The totals in slabinfo
 * would not do: they vary by tens of KiB, and leave out allocations of over two pages.
 */
#include <sys/mount.h>

#include "guest.h"
#include "memory.h"

#define TRACING		"/sys/kernel/tracing/"
#define MAX_BLOCKS	4096

static struct block {
	unsigned long long address;
	long size;
} blocks[MAX_BLOCKS];
static size_t block_count;
static long stacks_before;

static long stack_bytes(void)
{
	CHECK_OK(write_file("/proc/sys/vm/stat_refresh", "1"));
	return 1024 * strtol(strstr(read_file("/proc/meminfo"), "KernelStack:") +
			     strlen("KernelStack:"), NULL, 10);
}

/* What is freed after a grace period is gone too when this returns. */
static void drop_caches(void)
{
	sleep_ms(2000);
	/* Each pass takes only half of what sysfs has cached. */
	for (int pass = 0; pass < 20; pass++) {
		CHECK_OK(write_file("/proc/sys/vm/drop_caches", "3"));
		sleep_ms(2000);
	}
}

static void trace_allocations(const char *on)
{
	static const char * const events[] = {
		"kmalloc", "kfree", "kmem_cache_alloc", "kmem_cache_free",
	};

	for (size_t i = 0; i < COUNT(events); i++)
		CHECK_OK(write_file(text_of(TRACING "events/kmem/%s/enable", events[i]), on));
}

void memory_watch(void)
{
	CHECK_OK(mount("tracefs", TRACING, "tracefs", 0, NULL));
	CHECK_OK(write_file(TRACING "options/hash-ptr", "0"));
	CHECK_OK(write_file(TRACING "buffer_size_kb", "4096"));
	CHECK_OK(write_file(TRACING "tracing_on", "0"));
	trace_allocations("1");
	drop_caches();
	stacks_before = stack_bytes();
	CHECK_OK(write_file(TRACING "tracing_on", "1"));
}

static void take_event(const char *line)
{
	const char *pointer = strstr(line, " ptr="), *size = strstr(line, " bytes_alloc=");
	unsigned long long address;

	if (!pointer)
		return;
	address = strtoull(pointer + strlen(" ptr="), NULL, 16);

	/* Some frees leave no trace, so an address that is handed out again ends a block too. */
	for (size_t i = 0; i < block_count; i++)
		if (blocks[i].address == address)
			blocks[i] = blocks[--block_count];
	if (size && address) {
		CHECK(block_count < MAX_BLOCKS);
		blocks[block_count++] = (struct block){
			address, strtol(size + strlen(" bytes_alloc="), NULL, 10)
		};
	}
}

long memory_taken(void)
{
	char line[512];
	FILE *trace;
	long bytes;

	drop_caches();
	CHECK_OK(write_file(TRACING "tracing_on", "0"));
	trace_allocations("0");
	bytes = stack_bytes() - stacks_before;

	CHECK_CONTAINS(read_file(TRACING "per_cpu/cpu0/stats"), "\noverrun: 0\n");
	trace = fopen(TRACING "trace", "r");
	CHECK(trace);
	while (fgets(line, sizeof(line), trace))
		take_event(line);
	fclose(trace);
	CHECK_OK(umount(TRACING));

	for (size_t i = 0; i < block_count; i++)
		bytes += blocks[i].size;
	return bytes;
}
