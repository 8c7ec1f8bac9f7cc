// Real names that the playground lacks, so that using one is not taken for a typo.
import { NOT_MODELLED, type Span } from "../../problem";
import { reject } from "../diagnostics";

const C = `alloca at_quick_exit quick_exit _Exit clearerr fgetpos fsetpos fpos_t freopen fdopen fileno tmpfile tmpnam rename popen
pclose getline gets vscanf vsscanf vfscanf asprintf vasprintf strcoll strxfrm strndup strsep strtold strtoimax strtoumax
bzero setenv putenv realpath getcwd chdir readlink access stat fstat mkdir opendir readdir closedir DIR
dirname basename open close read write lseek mmap munmap getpid isatty getopt getopt_long dlopen dlsym dlclose backtrace
mktime asctime raise setjmp longjmp jmp_buf setlocale localeconv ldiv lldiv ldiv_t lldiv_t imaxabs drand48 srand48 erf erff erfc
erfcf tgamma tgammaf lgamma lgammaf ilogb remquo nexttoward nan nanf sincos sincosf fpclassify isnormal isgreater isless
isunordered wchar_t char8_t char16_t char32_t wint_t mbstate_t sig_atomic_t mbstowcs wcstombs wprintf swprintf`;

const STD = `add_cv add_volatile remove_volatile remove_all_extents rank result_of align aligned_storage aligned_union
allocate_shared allocator allocator_traits assume_aligned auto_ptr bad_array_new_length bad_exception bad_typeid barrier latch
binary_semaphore counting_semaphore promise packaged_task shared_future timed_mutex recursive_timed_mutex shared_timed_mutex
stop_source stop_token try_lock try_to_lock condition_variable_any binary_function unary_function bit_not
chars_format to_chars error_category error_condition generic_category system_category
make_error_code codecvt locale use_facet numpunct common_reference compare_three_way complex real imag norm arg conj polar
valarray countl_one countr_one endian in_range destroy destroy_n exception_ptr current_exception rethrow_exception
make_exception_ptr nested_exception throw_with_nested rethrow_if_nested uncaught_exceptions set_terminate set_new_handler
filebuf streambuf stringbuf osyncstream hexfloat get_time find_end search_n inplace_merge
partial_sort_copy partition_copy prev_permutation replace_copy replace_copy_if rotate_copy sample shift_left shift_right
transform_exclusive_scan transform_inclusive_scan lexicographical_compare_three_way forward_list iterator
contiguous_iterator_tag default_sentinel in_place_index in_place_type make_any
make_shared_for_overwrite make_unique_for_overwrite move_if_noexcept to_address pointer_traits owner_less nothrow
variant_alternative variant_npos variant_size knuth_b ranlux24 ranlux48 deca hecto tera peta exa pico femto atto
regex regex_match regex_search regex_replace regex_error smatch cmatch sregex_iterator sregex_token_iterator
stold to_wstring wstring wstring_view wstring_convert wcout wcerr wcin wclog u8string u16string u32string u8string_view pmr
execution rel_ops complex_literals assignable_from destructible swappable regular semiregular formatter format_to
format_string format_error vformat make_format_args expected unexpected unreachable byteswap mdspan flat_map flat_set
move_only_function stacktrace generator`;

const INNER = {
  chrono: `abs day month year weekday weeks months years year_month_day hh_mm_ss file_clock utc_clock sys_days sys_seconds sys_time
local_time zoned_time current_zone`,
  filesystem: `copy copy_file copy_options directory_entry directory_iterator recursive_directory_iterator equivalent file_status
file_time_type file_type last_write_time permissions perms proximate read_symlink relative remove_all rename resize_file space
status temp_directory_path u8path is_empty`,
  ranges:
    "view to find_end search search_n sample rotate iota partial_sort nth_element includes merge minmax swap next prev",
  views: "all common counted drop_while elements empty join split single take_while enumerate zip chunk stride",
};

const prefixed = (prefix: string, names: string) => names.split(/\s+/).map((name) => prefix + name);

const NAMES = new Set([
  ...prefixed("", `${C} vk`),
  ...prefixed("std::", `${C} ${STD}`),
  ...Object.entries(INNER).flatMap(([name, inner]) => prefixed(`std::${name}::`, inner)),
]);

/** Whole families, too regular to list. */
const FAMILIES = [
  /^(std::)?(wcs[a-z]+|wmem[a-z]+|isw[a-z]+|fe[a-z]+(except|env|round)|(a?(sin|cos|tan)h?|atan2|exp2?|log(2|10)?|pow|sqrt|floor|ceil|round|fabs|fmod)l)$/,
  /^(pthread_|thrd_|mtx_|_mm\d*_|__builtin_)\w+$/,
  /^std::(is_(nothrow|trivially)_\w+|is_(final|compound|volatile|member_\w+|(un)?bounded_array|swappable)(_v)?|is_(heap|partitioned|permutation|sorted_until|constant_evaluated|eq|lt|gt))$/,
  /^std::((atomic|basic|uninitialized|ratio|cmp|indirect(ly)?|coroutine|has|hardware)_\w+|w\w*stream|\w+_(distribution|engine|iterator))$/,
];

export const isUnmodelledStandard = (name: string) =>
  NAMES.has(name) || NAMES.has(name.replace(/_[tv]$/, "")) || FAMILIES.some((family) => family.test(name));

/** Members that the standard's classes have, and that ours may lack. */
export const UNMODELLED_MEMBERS = new Set(
  `max_size get_allocator allocator_type emplace_hint extract merge node_type key_comp value_comp key_eq hash_function bucket bucket_size
  reverse_iterator const_reverse_iterator crbegin crend pointer const_pointer reference const_reference traits_type char_type int_type
  assign_range append_range insert_range and_then or_else transform valueless_by_exception target target_type type owner_before
  imbue getloc copyfmt narrow widen readsome sync swap view pubsetbuf pubseekoff in_avail sgetn sputn sputc code wstring u8string
  generic_u8string root_path root_name root_directory relative_path lexically_relative begin end compare param param_type reset min
  max wait_until share wait notify_one notify_all is_lock_free try_lock try_lock_for release mutex detach get_id native_handle
  request_stop get_stop_token from_time_t emplace extent`.split(/\s+/),
);

/** By name and number of arguments: functions that we have, but not in every real form that takes so many. */
const INCOMPLETE = new Set(
  `try_emplace/3 copy/3 priority_queue/2 shared_ptr/2 path/2 current_path/1 glm::min/3 glm::min/4 glm::max/3
glm::max/4 glm::equal/3 glm::notEqual/3 glm::clamp/1`.split(/\s+/),
);

/** Whether the real library may have an overload for a call that none of ours takes. Those with more arguments are the rarer ones. */
export const mayHaveOverload = (name: string, count: number, most = Infinity) =>
  count > most || INCOMPLETE.has(`${name}/${count}`);

export function rejectOverload(span: Span, name: string, given: string, others: string): never {
  const message = `The playground has no ${name} for the arguments \`${given}\`.${others} If the real library has one, it is not modelled.`;
  reject(NOT_MODELLED, span, message);
}
