// Real names that the playground lacks, so that using one is not taken for a typo.

const C = `malloc calloc realloc free aligned_alloc alloca atoi atol atof strtol strtoul strtoull strtod strtof strcat
strncat strchr strrchr strstr strtok strdup memchr qsort bsearch getenv system time clock time_t clock_t scanf sscanf
fscanf getchar fgets fopen fclose fread fwrite fseek ftell fputc putc perror vprintf vsnprintf va_list FILE stdin errno
isalpha isdigit isspace isupper islower isalnum toupper tolower frexp ldexp modf modff nextafter nextafterf remainder
erf tgamma lgamma nearbyint rint rintf div sleep usleep wchar_t char8_t char16_t char32_t intmax_t uintmax_t ssize_t
max_align_t drand48 random`;

const STD = `string string_view wstring to_string stoi stof stod getline cout cerr clog cin endl flush hex dec fixed setw
setprecision ostream istream ifstream ofstream fstream stringstream ostringstream istringstream ios format print println
map set multimap multiset unordered_map unordered_set list forward_list deque queue priority_queue stack bitset valarray
span optional nullopt make_optional variant visit any tuple make_tuple tie get apply invoke bind byte complex hash
unique_ptr shared_ptr weak_ptr make_unique make_shared allocator addressof forward exchange declval bit_cast popcount
bit_width bit_ceil has_single_bit countl_zero countr_zero rotl rotr to_array to_underlying atomic atomic_int atomic_bool
atomic_flag condition_variable recursive_mutex shared_mutex timed_mutex shared_lock jthread async future promise launch
once_flag call_once barrier latch counting_semaphore binary_semaphore lock try_lock adopt_lock try_to_lock this_thread
chrono chrono_literals literals filesystem ranges views execution regex mt19937 mt19937_64 minstd_rand random_device
default_random_engine uniform_int_distribution uniform_real_distribution normal_distribution bernoulli_distribution
shuffle sample exception bad_alloc range_error terminate is_same is_same_v is_integral_v is_floating_point_v
is_trivially_copyable_v is_standard_layout_v enable_if enable_if_t conditional_t decay_t remove_reference_t
underlying_type underlying_type_t remove remove_if erase erase_if unique rotate replace replace_if partition nth_element
partial_sort lower_bound upper_bound binary_search equal mismatch search merge generate generate_n fill_n copy_n copy_if
reverse_copy copy_backward minmax minmax_element is_sorted next_permutation reduce inner_product partial_sum
back_inserter inserter next prev advance rbegin rend iter_swap swap_ranges less greater plus minus multiplies midpoint
gcd lcm reference_wrapper source_location`;

const prefixed = (prefix: string, names: string) => names.split(/\s+/).map((name) => prefix + name);

export const UNMODELLED_NAMES = new Set([...prefixed("", `${C} vk`), ...prefixed("std::", `${C} ${STD}`)]);
