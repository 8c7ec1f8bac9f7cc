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

const GLM = `quat dquat fquat qua vec mat vec1 angleAxis mat4_cast mat3_cast quat_cast toMat4 slerp lerp conjugate
eulerAngles eulerAngleX eulerAngleY eulerAngleZ eulerAngleXYZ eulerAngleYXZ yawPitchRoll decompose project unProject
pickMatrix infinitePerspective tweakedInfinitePerspective perspectiveFov perspectiveFovRH perspectiveFovLH refract
faceforward outerProduct matrixCompMult inverseTranspose affineInverse row column make_vec2 make_vec3 make_vec4 make_mat3
make_mat4 to_string length2 distance2 angle orientedAngle rotateX rotateY rotateZ shear packUnorm2x16 packSnorm2x16
packSnorm4x8 packHalf2x16 unpackUnorm4x8 floatBitsToInt floatBitsToUint intBitsToFloat uintBitsToFloat linearRand
sphericalRand ballRand perlin simplex epsilonEqual epsilonNotEqual roundEven isnan isinf fma modf compMax compMin
rgbColor hsvColor convertSRGBToLinear convertLinearToSRGB mat2x3 mat2x4 mat3x2 mat3x4 mat4x2 mat4x3 highp_vec2 highp_vec3
highp_vec4 highp_mat4 mediump_vec3 lowp_vec3 aligned_vec3 aligned_vec4 aligned_mat4 f32vec2 f32vec3 f32vec4 i32vec2
i32vec3 i32vec4 u32vec2 u32vec3 u32vec4 u8 u16 u32 i32 f32 zero one`;

const prefixed = (prefix: string, names: string) => names.split(/\s+/).map((name) => prefix + name);

export const UNMODELLED_NAMES = new Set([
  ...prefixed("", `${C} vk`),
  ...prefixed("std::", `${C} ${STD}`),
  ...prefixed("glm::", GLM),
]);
