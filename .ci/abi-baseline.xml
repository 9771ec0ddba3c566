<abi-corpus version='2.1' architecture='elf-amd-x86_64'>
  <elf-variable-symbols>
    <elf-symbol name='pointer_to_slx_accepts' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_comparison_free' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_comparison_holds' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_comparison_of_patterns' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_comparison_relation' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_comparison_witness' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_completion_forced' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_completion_free' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_completion_next_symbols' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_completion_push' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_completion_repair' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_completion_status' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_completion_text' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_count' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_count64' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_count_below' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_cursor_create' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_cursor_fill_symbols' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_cursor_fill_text' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_cursor_next' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_cursor_seek' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_cursor_size' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_cursor_stop_at' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_dfa_contains' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_dfa_count32' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_dfa_count64' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_dfa_cursor_create' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_dfa_cursor_next' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_dfa_first_word' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_dfa_forced' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_dfa_max_length' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_dfa_next_bytes' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_dfa_next_word' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_dfa_open' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_dfa_push' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_dfa_push_text' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_dfa_rank32' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_dfa_rank64' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_dfa_unrank32' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_dfa_unrank64' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_dfa_verify' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_examples_free' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_examples_invalid' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_examples_valid' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_first_word' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_image_open' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_index_create' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_index_needs' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_index_size' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_index_used_size' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_language_compare' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_language_complete' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_language_concatenation' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_language_contains' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_language_describe' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_language_difference' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_language_examples' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_language_format' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_language_free' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_language_from_file_bytes' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_language_from_masks' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_language_from_matches' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_language_from_pattern' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_language_from_test' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_language_from_words' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_language_intersection' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_language_parse' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_language_seek' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_language_starting_with' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_language_to_pattern' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_language_to_patterns' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_language_union' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_last_message' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_last_word' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_max_word' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_min_word' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_next_word' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_nfa_create' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_nfa_size' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_nfa_state_count' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_patterns_all' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_patterns_free' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_patterns_none' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_prefix_clear' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_prefix_completion_after' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_prefix_create' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_prefix_first_completion' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_prefix_forced' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_prefix_next_symbols' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_prefix_push' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_prefix_seek' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_prefix_size' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_prefix_status' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_preprocess' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_previous_word' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_rank' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_rank64' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_sample' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_scratch_size' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_shard' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_split_word' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_status_text' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_tables_extend' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_tables_max_length' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_tables_size' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_unrank' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_unrank64' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_version' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_word_after' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_word_before' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_words_approximate_count' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_words_compile' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_words_count' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_words_create' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_words_free' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_words_next' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_words_next_batch' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_words_rank' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_words_sample' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_words_sample_with' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_words_text_size' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='pointer_to_slx_words_unrank' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
  </elf-variable-symbols>
  <abi-instr address-size='64' path='stub.c' language='LANG_C11'>
    <type-decl name='char' size-in-bits='8' id='a84c031d'/>
    <array-type-def dimensions='1' type-id='a84c031d' size-in-bits='4096' id='9b924fd5'>
      <subrange length='512' type-id='f0981eeb' id='c11630dd'/>
    </array-type-def>
    <type-decl name='int' size-in-bits='32' id='95e97e5e'/>
    <array-type-def dimensions='1' type-id='b59d7dce' size-in-bits='448' id='315653fc'>
      <subrange length='7' type-id='f0981eeb' id='16fc326e'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='b59d7dce' size-in-bits='512' id='716c7f0b'>
      <subrange length='8' type-id='f0981eeb' id='56e0c0b1'/>
    </array-type-def>
    <class-decl name='slx_batch' size-in-bits='128' is-struct='yes' visibility='default' id='427fb7f5'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='words' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='length' type-id='b59d7dce' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='slx_byte_ranges' size-in-bits='192' is-struct='yes' visibility='default' id='7413fbbc'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='lows' type-id='9f7200cf' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='highs' type-id='9f7200cf' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='count' type-id='b59d7dce' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='slx_error' size-in-bits='4288' is-struct='yes' visibility='default' id='07bbc22b'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='start' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='end' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='line' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='message' type-id='9b924fd5' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='slx_example' size-in-bits='192' is-struct='yes' visibility='default' id='39d7dc03'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='word' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='size' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='why' type-id='80f4b756' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='slx_image' size-in-bits='192' is-struct='yes' visibility='default' id='3bd184f8'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='nfa' type-id='caa77975' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='tables' type-id='fd681f37' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='index' type-id='369bddec' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='slx_language_info' size-in-bits='320' is-struct='yes' visibility='default' id='9f69849e'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='nfa' type-id='caa77975' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='shortest_length' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='longest_length' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='notes' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='has_characters' type-id='8f92235e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='slx_nfa_spec' size-in-bits='448' is-struct='yes' visibility='default' id='8e86e6cc'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='states' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='transitions' type-id='8bffc349' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='transition_count' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='initial' type-id='a6798dcc' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='initial_count' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='finals' type-id='a6798dcc' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='final_count' type-id='b59d7dce' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='slx_range' size-in-bits='64' is-struct='yes' visibility='default' id='780f1958'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='low' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='high' type-id='8f92235e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='slx_read_options' size-in-bits='1216' is-struct='yes' visibility='default' id='6fd48f86'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='flags' type-id='17234f8e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='format' type-id='bfb9c009' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='alphabet' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='epsilon' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='symbols' type-id='eaa32e2f' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='symbols_size' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='automaton' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='max_memory' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='448'>
        <var-decl name='max_states' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='512'>
        <var-decl name='max_transitions' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='576'>
        <var-decl name='max_nesting' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='640'>
        <var-decl name='max_input' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='704'>
        <var-decl name='reserved' type-id='716c7f0b' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='slx_selection' size-in-bits='1088' is-struct='yes' visibility='default' id='b9606e07'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='flags' type-id='cc7f7560' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='order' type-id='ce753b42' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='min_length' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='max_length' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='lower' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='lower_size' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='upper' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='upper_size' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='448'>
        <var-decl name='part' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='480'>
        <var-decl name='parts' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='512'>
        <var-decl name='max_memory' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='576'>
        <var-decl name='max_work' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='640'>
        <var-decl name='reserved' type-id='315653fc' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='slx_transition' size-in-bits='128' is-struct='yes' visibility='default' id='f192814c'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='source' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='low' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='high' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='target' type-id='8f92235e' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='__int32_t' type-id='95e97e5e' id='33f57a65'/>
    <typedef-decl name='__uint32_t' type-id='f0981eec' id='62f1140c'/>
    <typedef-decl name='__uint64_t' type-id='f0981eeb' id='8910171f'/>
    <typedef-decl name='__uint8_t' type-id='002ac4a6' id='c51d6389'/>
    <typedef-decl name='int32_t' type-id='33f57a65' id='3ff5601b'/>
    <typedef-decl name='size_t' type-id='f0981eeb' id='b59d7dce'/>
    <typedef-decl name='slx_bound' type-id='8f92235e' id='45659aea'/>
    <typedef-decl name='slx_compile_flags' type-id='8f92235e' id='dd460fa7'/>
    <typedef-decl name='slx_dfa_state' type-id='8f92235e' id='9e5f3cb5'/>
    <typedef-decl name='slx_encoding' type-id='8f92235e' id='ef4ef23b'/>
    <typedef-decl name='slx_format' type-id='8f92235e' id='bfb9c009'/>
    <typedef-decl name='slx_layout' type-id='8f92235e' id='2acd48d4'/>
    <typedef-decl name='slx_order' type-id='8f92235e' id='ce753b42'/>
    <typedef-decl name='slx_part' type-id='8f92235e' id='1bacc1ab'/>
    <typedef-decl name='slx_random' type-id='caa804f2' id='f29a0f05'/>
    <typedef-decl name='slx_read_flags' type-id='8f92235e' id='17234f8e'/>
    <typedef-decl name='slx_relation' type-id='8f92235e' id='563adb2a'/>
    <typedef-decl name='slx_sample_flags' type-id='8f92235e' id='1903de34'/>
    <typedef-decl name='slx_selection_flags' type-id='8f92235e' id='cc7f7560'/>
    <typedef-decl name='slx_status' type-id='3ff5601b' id='cbbcdab4'/>
    <typedef-decl name='slx_text_status' type-id='8f92235e' id='7291c1a4'/>
    <typedef-decl name='uint32_t' type-id='62f1140c' id='8f92235e'/>
    <typedef-decl name='uint64_t' type-id='8910171f' id='9c313c2d'/>
    <typedef-decl name='uint8_t' type-id='c51d6389' id='b96825af'/>
    <type-decl name='unsigned char' size-in-bits='8' id='002ac4a6'/>
    <type-decl name='unsigned int' size-in-bits='32' id='f0981eec'/>
    <type-decl name='unsigned long int' size-in-bits='64' id='f0981eeb'/>
    <pointer-type-def type-id='a84c031d' size-in-bits='64' id='26a90f95'/>
    <qualified-type-def type-id='a84c031d' const='yes' id='9b45d938'/>
    <pointer-type-def type-id='9b45d938' size-in-bits='64' id='80f4b756'/>
    <pointer-type-def type-id='403dbc71' size-in-bits='64' id='e5f872ed'/>
    <pointer-type-def type-id='cacf0f16' size-in-bits='64' id='36b5e028'/>
    <qualified-type-def type-id='80f4b756' const='yes' id='b99c00c9'/>
    <pointer-type-def type-id='b99c00c9' size-in-bits='64' id='13956559'/>
    <pointer-type-def type-id='13956559' size-in-bits='64' id='472eb409'/>
    <pointer-type-def type-id='80f4b756' size-in-bits='64' id='7d3cd834'/>
    <qualified-type-def type-id='b59d7dce' const='yes' id='d0fa5dde'/>
    <pointer-type-def type-id='d0fa5dde' size-in-bits='64' id='ee21e71c'/>
    <qualified-type-def type-id='f8e36248' const='yes' id='ba4021cf'/>
    <pointer-type-def type-id='ba4021cf' size-in-bits='64' id='17f55b7f'/>
    <pointer-type-def type-id='17f55b7f' size-in-bits='64' id='0c3ec6cf'/>
    <qualified-type-def type-id='39d7dc03' const='yes' id='96e5e914'/>
    <pointer-type-def type-id='96e5e914' size-in-bits='64' id='c9ee2c9a'/>
    <pointer-type-def type-id='c9ee2c9a' size-in-bits='64' id='91f05910'/>
    <qualified-type-def type-id='7ed00450' const='yes' id='f2ee6d25'/>
    <pointer-type-def type-id='f2ee6d25' size-in-bits='64' id='7c55ae9d'/>
    <qualified-type-def type-id='abea71b9' const='yes' id='8f220dce'/>
    <pointer-type-def type-id='8f220dce' size-in-bits='64' id='369bddec'/>
    <pointer-type-def type-id='369bddec' size-in-bits='64' id='bd5e1eb2'/>
    <qualified-type-def type-id='df871db5' const='yes' id='d136cb88'/>
    <pointer-type-def type-id='d136cb88' size-in-bits='64' id='fb429006'/>
    <qualified-type-def type-id='fb429006' const='yes' id='b81c96b9'/>
    <pointer-type-def type-id='b81c96b9' size-in-bits='64' id='68010969'/>
    <qualified-type-def type-id='5ae046a6' const='yes' id='6bf59dfd'/>
    <pointer-type-def type-id='6bf59dfd' size-in-bits='64' id='caa77975'/>
    <pointer-type-def type-id='caa77975' size-in-bits='64' id='64a4108d'/>
    <qualified-type-def type-id='8e86e6cc' const='yes' id='afcfb141'/>
    <pointer-type-def type-id='afcfb141' size-in-bits='64' id='2ef44b71'/>
    <qualified-type-def type-id='14d282e8' const='yes' id='24c28be9'/>
    <pointer-type-def type-id='24c28be9' size-in-bits='64' id='a14203f9'/>
    <qualified-type-def type-id='a5178d97' const='yes' id='953b681e'/>
    <pointer-type-def type-id='953b681e' size-in-bits='64' id='208509dc'/>
    <qualified-type-def type-id='780f1958' const='yes' id='16527247'/>
    <pointer-type-def type-id='16527247' size-in-bits='64' id='90ca2197'/>
    <pointer-type-def type-id='90ca2197' size-in-bits='64' id='ab331c87'/>
    <qualified-type-def type-id='6fd48f86' const='yes' id='3b30a1d3'/>
    <pointer-type-def type-id='3b30a1d3' size-in-bits='64' id='268efafb'/>
    <qualified-type-def type-id='b9606e07' const='yes' id='5439e41c'/>
    <pointer-type-def type-id='5439e41c' size-in-bits='64' id='cd224102'/>
    <qualified-type-def type-id='4c7484a2' const='yes' id='7ed98267'/>
    <pointer-type-def type-id='7ed98267' size-in-bits='64' id='fd681f37'/>
    <pointer-type-def type-id='fd681f37' size-in-bits='64' id='07e8faa7'/>
    <qualified-type-def type-id='f192814c' const='yes' id='d136a119'/>
    <pointer-type-def type-id='d136a119' size-in-bits='64' id='8bffc349'/>
    <qualified-type-def type-id='8f92235e' const='yes' id='b9930aae'/>
    <pointer-type-def type-id='b9930aae' size-in-bits='64' id='a6798dcc'/>
    <pointer-type-def type-id='a6798dcc' size-in-bits='64' id='f75a6112'/>
    <qualified-type-def type-id='b96825af' const='yes' id='2b61797f'/>
    <pointer-type-def type-id='2b61797f' size-in-bits='64' id='9f7200cf'/>
    <pointer-type-def type-id='b59d7dce' size-in-bits='64' id='78c01427'/>
    <pointer-type-def type-id='427fb7f5' size-in-bits='64' id='67a33e95'/>
    <pointer-type-def type-id='7413fbbc' size-in-bits='64' id='984f998a'/>
    <pointer-type-def type-id='d5181582' size-in-bits='64' id='75590d70'/>
    <pointer-type-def type-id='75590d70' size-in-bits='64' id='153004ae'/>
    <pointer-type-def type-id='8dcc212d' size-in-bits='64' id='48108d0d'/>
    <pointer-type-def type-id='48108d0d' size-in-bits='64' id='990e3465'/>
    <pointer-type-def type-id='fa6de821' size-in-bits='64' id='bcb7e849'/>
    <pointer-type-def type-id='bcb7e849' size-in-bits='64' id='7882d3d9'/>
    <pointer-type-def type-id='9e5f3cb5' size-in-bits='64' id='f458878c'/>
    <pointer-type-def type-id='07bbc22b' size-in-bits='64' id='14f2995b'/>
    <pointer-type-def type-id='7ed00450' size-in-bits='64' id='81684fe6'/>
    <pointer-type-def type-id='81684fe6' size-in-bits='64' id='83359e24'/>
    <pointer-type-def type-id='3bd184f8' size-in-bits='64' id='1ef1988e'/>
    <pointer-type-def type-id='df871db5' size-in-bits='64' id='fa404c95'/>
    <pointer-type-def type-id='fa404c95' size-in-bits='64' id='b238d0ad'/>
    <pointer-type-def type-id='9f69849e' size-in-bits='64' id='3f3fd2f4'/>
    <pointer-type-def type-id='14d282e8' size-in-bits='64' id='06a75bfe'/>
    <pointer-type-def type-id='06a75bfe' size-in-bits='64' id='4d758ebc'/>
    <pointer-type-def type-id='a5178d97' size-in-bits='64' id='ab6616af'/>
    <pointer-type-def type-id='ab6616af' size-in-bits='64' id='56b5735f'/>
    <pointer-type-def type-id='780f1958' size-in-bits='64' id='56e14cbe'/>
    <pointer-type-def type-id='563adb2a' size-in-bits='64' id='bb01adbb'/>
    <pointer-type-def type-id='7291c1a4' size-in-bits='64' id='f9d096c3'/>
    <pointer-type-def type-id='d481c604' size-in-bits='64' id='373d85d2'/>
    <pointer-type-def type-id='373d85d2' size-in-bits='64' id='edd9e568'/>
    <pointer-type-def type-id='4bac9b38' size-in-bits='64' id='76bf53ca'/>
    <pointer-type-def type-id='3bae4b6e' size-in-bits='64' id='8bd674e8'/>
    <pointer-type-def type-id='47ccdb86' size-in-bits='64' id='67c13c28'/>
    <pointer-type-def type-id='595c485e' size-in-bits='64' id='d8ee51a8'/>
    <pointer-type-def type-id='9aba7c83' size-in-bits='64' id='710c591f'/>
    <pointer-type-def type-id='28604850' size-in-bits='64' id='04161c5a'/>
    <pointer-type-def type-id='efc8fbd7' size-in-bits='64' id='e6d3f1d3'/>
    <pointer-type-def type-id='830df52e' size-in-bits='64' id='8cf21ce8'/>
    <pointer-type-def type-id='8d5b1f28' size-in-bits='64' id='38f1df6a'/>
    <pointer-type-def type-id='e3dffd4f' size-in-bits='64' id='90c23a23'/>
    <pointer-type-def type-id='1e1d28dd' size-in-bits='64' id='67b40189'/>
    <pointer-type-def type-id='6dfb3774' size-in-bits='64' id='c0ebbb4e'/>
    <pointer-type-def type-id='9541004c' size-in-bits='64' id='944ef05e'/>
    <pointer-type-def type-id='fa108631' size-in-bits='64' id='097da1bd'/>
    <pointer-type-def type-id='bf92de02' size-in-bits='64' id='c995a374'/>
    <pointer-type-def type-id='1e1d28de' size-in-bits='64' id='67b4018a'/>
    <pointer-type-def type-id='44b71918' size-in-bits='64' id='82b33dda'/>
    <pointer-type-def type-id='8cdd6bbc' size-in-bits='64' id='bbfef856'/>
    <pointer-type-def type-id='89d6e735' size-in-bits='64' id='65a8f6a9'/>
    <pointer-type-def type-id='f0e3f4fc' size-in-bits='64' id='a3ab7516'/>
    <pointer-type-def type-id='b3c0da98' size-in-bits='64' id='e2ad7cf2'/>
    <pointer-type-def type-id='99cd8f3a' size-in-bits='64' id='c1f7db24'/>
    <pointer-type-def type-id='3a25fde2' size-in-bits='64' id='af80883c'/>
    <pointer-type-def type-id='086dd4a3' size-in-bits='64' id='f546f3b7'/>
    <pointer-type-def type-id='3738b027' size-in-bits='64' id='2aa545a3'/>
    <pointer-type-def type-id='3a25fde3' size-in-bits='64' id='af80883d'/>
    <pointer-type-def type-id='8a160d5a' size-in-bits='64' id='6f239104'/>
    <pointer-type-def type-id='ac5a7728' size-in-bits='64' id='d3a5da42'/>
    <pointer-type-def type-id='68798235' size-in-bits='64' id='0a579c11'/>
    <pointer-type-def type-id='66689a6d' size-in-bits='64' id='05b56c39'/>
    <pointer-type-def type-id='892b8e53' size-in-bits='64' id='9871f5df'/>
    <pointer-type-def type-id='08a62884' size-in-bits='64' id='fb15a46e'/>
    <pointer-type-def type-id='81e35277' size-in-bits='64' id='bf378523'/>
    <pointer-type-def type-id='d7456671' size-in-bits='64' id='072b371d'/>
    <pointer-type-def type-id='5bf8ee91' size-in-bits='64' id='d927166d'/>
    <pointer-type-def type-id='b47bb9c6' size-in-bits='64' id='b5879470'/>
    <pointer-type-def type-id='1b606cc2' size-in-bits='64' id='9e6b9e9c'/>
    <pointer-type-def type-id='e6d61a1f' size-in-bits='64' id='531b4563'/>
    <pointer-type-def type-id='2fc5b65e' size-in-bits='64' id='0561ad38'/>
    <pointer-type-def type-id='f84a29db' size-in-bits='64' id='53d348ef'/>
    <pointer-type-def type-id='3ce2bcf1' size-in-bits='64' id='ec6fbf3d'/>
    <pointer-type-def type-id='6ccf9b7e' size-in-bits='64' id='e3d03640'/>
    <pointer-type-def type-id='4b16b525' size-in-bits='64' id='936790b1'/>
    <pointer-type-def type-id='4bbe0e5d' size-in-bits='64' id='e3839099'/>
    <pointer-type-def type-id='49d81c28' size-in-bits='64' id='30369252'/>
    <pointer-type-def type-id='0948a6e9' size-in-bits='64' id='165e391d'/>
    <pointer-type-def type-id='0ff7e797' size-in-bits='64' id='04a21293'/>
    <pointer-type-def type-id='c5729e61' size-in-bits='64' id='e5956afd'/>
    <pointer-type-def type-id='7da49715' size-in-bits='64' id='56f442c9'/>
    <pointer-type-def type-id='3b61ce51' size-in-bits='64' id='42fbc2a5'/>
    <pointer-type-def type-id='822a07ad' size-in-bits='64' id='642e8bf1'/>
    <pointer-type-def type-id='b12ef682' size-in-bits='64' id='2deac45c'/>
    <pointer-type-def type-id='3a1e3015' size-in-bits='64' id='5c21f561'/>
    <pointer-type-def type-id='a1e7446b' size-in-bits='64' id='281b437f'/>
    <pointer-type-def type-id='42fd5c4d' size-in-bits='64' id='a7e82d89'/>
    <pointer-type-def type-id='b98946a5' size-in-bits='64' id='33ca3f81'/>
    <pointer-type-def type-id='4cc647e9' size-in-bits='64' id='7d06a5dd'/>
    <pointer-type-def type-id='75e5f92b' size-in-bits='64' id='44f38acf'/>
    <pointer-type-def type-id='92e1389d' size-in-bits='64' id='ffd0d4a1'/>
    <pointer-type-def type-id='56c742c7' size-in-bits='64' id='0e5c378b'/>
    <pointer-type-def type-id='3144c2ca' size-in-bits='64' id='28a6a894'/>
    <pointer-type-def type-id='a05a47c6' size-in-bits='64' id='5dc38228'/>
    <pointer-type-def type-id='6fb65c55' size-in-bits='64' id='451900c9'/>
    <pointer-type-def type-id='9a069170' size-in-bits='64' id='a1e813da'/>
    <pointer-type-def type-id='86227fda' size-in-bits='64' id='a8a1266c'/>
    <pointer-type-def type-id='6bb8b3a6' size-in-bits='64' id='8cc085e8'/>
    <pointer-type-def type-id='44536645' size-in-bits='64' id='6e192739'/>
    <pointer-type-def type-id='d133febf' size-in-bits='64' id='fe18c5db'/>
    <pointer-type-def type-id='04fb43fd' size-in-bits='64' id='1ab31349'/>
    <pointer-type-def type-id='0bc90fc0' size-in-bits='64' id='05fade0a'/>
    <pointer-type-def type-id='ae635dd3' size-in-bits='64' id='bce0a1ff'/>
    <pointer-type-def type-id='05ce2fb6' size-in-bits='64' id='4c5c2650'/>
    <pointer-type-def type-id='0437fd66' size-in-bits='64' id='1940fef8'/>
    <pointer-type-def type-id='27f674e1' size-in-bits='64' id='9ca209bd'/>
    <pointer-type-def type-id='731e0423' size-in-bits='64' id='273d69bf'/>
    <pointer-type-def type-id='52f61e9b' size-in-bits='64' id='1d15fd37'/>
    <pointer-type-def type-id='ca403ae1' size-in-bits='64' id='3af0b6c5'/>
    <pointer-type-def type-id='5e7dddcf' size-in-bits='64' id='c541707b'/>
    <pointer-type-def type-id='ce65e52b' size-in-bits='64' id='9337e097'/>
    <pointer-type-def type-id='85c1d44c' size-in-bits='64' id='7a1ecdce'/>
    <pointer-type-def type-id='0cb38e08' size-in-bits='64' id='433ddab2'/>
    <pointer-type-def type-id='da978cc8' size-in-bits='64' id='b622aafa'/>
    <pointer-type-def type-id='b5e80921' size-in-bits='64' id='403c204d'/>
    <pointer-type-def type-id='316a6224' size-in-bits='64' id='e91b66ae'/>
    <pointer-type-def type-id='e87b44f5' size-in-bits='64' id='7bc23ef1'/>
    <pointer-type-def type-id='9498ad5f' size-in-bits='64' id='008d0933'/>
    <pointer-type-def type-id='05454ca9' size-in-bits='64' id='efe360e5'/>
    <pointer-type-def type-id='84b80b2a' size-in-bits='64' id='4ac3b1dc'/>
    <pointer-type-def type-id='804c0fc6' size-in-bits='64' id='b1b13980'/>
    <pointer-type-def type-id='a3920284' size-in-bits='64' id='7101bdc6'/>
    <pointer-type-def type-id='ae2eaa42' size-in-bits='64' id='0838a534'/>
    <pointer-type-def type-id='2ea97d28' size-in-bits='64' id='caa804f2'/>
    <pointer-type-def type-id='8f92235e' size-in-bits='64' id='90421557'/>
    <pointer-type-def type-id='9c313c2d' size-in-bits='64' id='5d6479ae'/>
    <pointer-type-def type-id='1674696d' size-in-bits='64' id='c19a3881'/>
    <pointer-type-def type-id='505d40c6' size-in-bits='64' id='269d8918'/>
    <pointer-type-def type-id='94df441b' size-in-bits='64' id='918c4daf'/>
    <pointer-type-def type-id='36b18602' size-in-bits='64' id='88b29b04'/>
    <pointer-type-def type-id='aab015a3' size-in-bits='64' id='dac9dc07'/>
    <pointer-type-def type-id='4ded817f' size-in-bits='64' id='01634ffb'/>
    <pointer-type-def type-id='48b5725f' size-in-bits='64' id='eaa32e2f'/>
    <pointer-type-def type-id='eaa32e2f' size-in-bits='64' id='63e171df'/>
    <class-decl name='slx_comparison' is-struct='yes' visibility='default' is-declaration-only='yes' id='d5181582'/>
    <class-decl name='slx_completion' is-struct='yes' visibility='default' is-declaration-only='yes' id='8dcc212d'/>
    <class-decl name='slx_cursor' is-struct='yes' visibility='default' is-declaration-only='yes' id='fa6de821'/>
    <class-decl name='slx_dfa' is-struct='yes' visibility='default' is-declaration-only='yes' id='f8e36248'/>
    <class-decl name='slx_examples' is-struct='yes' visibility='default' is-declaration-only='yes' id='7ed00450'/>
    <class-decl name='slx_index' is-struct='yes' visibility='default' is-declaration-only='yes' id='abea71b9'/>
    <class-decl name='slx_language' is-struct='yes' visibility='default' is-declaration-only='yes' id='df871db5'/>
    <class-decl name='slx_nfa' is-struct='yes' visibility='default' is-declaration-only='yes' id='5ae046a6'/>
    <class-decl name='slx_patterns' is-struct='yes' visibility='default' is-declaration-only='yes' id='14d282e8'/>
    <class-decl name='slx_prefix' is-struct='yes' visibility='default' is-declaration-only='yes' id='a5178d97'/>
    <class-decl name='slx_tables' is-struct='yes' visibility='default' is-declaration-only='yes' id='4c7484a2'/>
    <class-decl name='slx_words' is-struct='yes' visibility='default' is-declaration-only='yes' id='d481c604'/>
    <type-decl name='void' id='48b5725f'/>
    <var-decl name='pointer_to_slx_accepts' type-id='2deac45c' mangled-name='pointer_to_slx_accepts' visibility='default' elf-symbol-id='pointer_to_slx_accepts'/>
    <var-decl name='pointer_to_slx_comparison_free' type-id='c19a3881' mangled-name='pointer_to_slx_comparison_free' visibility='default' elf-symbol-id='pointer_to_slx_comparison_free'/>
    <var-decl name='pointer_to_slx_comparison_holds' type-id='a1e813da' mangled-name='pointer_to_slx_comparison_holds' visibility='default' elf-symbol-id='pointer_to_slx_comparison_holds'/>
    <var-decl name='pointer_to_slx_comparison_of_patterns' type-id='67c13c28' mangled-name='pointer_to_slx_comparison_of_patterns' visibility='default' elf-symbol-id='pointer_to_slx_comparison_of_patterns'/>
    <var-decl name='pointer_to_slx_comparison_relation' type-id='5dc38228' mangled-name='pointer_to_slx_comparison_relation' visibility='default' elf-symbol-id='pointer_to_slx_comparison_relation'/>
    <var-decl name='pointer_to_slx_comparison_witness' type-id='451900c9' mangled-name='pointer_to_slx_comparison_witness' visibility='default' elf-symbol-id='pointer_to_slx_comparison_witness'/>
    <var-decl name='pointer_to_slx_completion_forced' type-id='a8a1266c' mangled-name='pointer_to_slx_completion_forced' visibility='default' elf-symbol-id='pointer_to_slx_completion_forced'/>
    <var-decl name='pointer_to_slx_completion_free' type-id='269d8918' mangled-name='pointer_to_slx_completion_free' visibility='default' elf-symbol-id='pointer_to_slx_completion_free'/>
    <var-decl name='pointer_to_slx_completion_next_symbols' type-id='fe18c5db' mangled-name='pointer_to_slx_completion_next_symbols' visibility='default' elf-symbol-id='pointer_to_slx_completion_next_symbols'/>
    <var-decl name='pointer_to_slx_completion_push' type-id='8cc085e8' mangled-name='pointer_to_slx_completion_push' visibility='default' elf-symbol-id='pointer_to_slx_completion_push'/>
    <var-decl name='pointer_to_slx_completion_repair' type-id='6e192739' mangled-name='pointer_to_slx_completion_repair' visibility='default' elf-symbol-id='pointer_to_slx_completion_repair'/>
    <var-decl name='pointer_to_slx_completion_status' type-id='1ab31349' mangled-name='pointer_to_slx_completion_status' visibility='default' elf-symbol-id='pointer_to_slx_completion_status'/>
    <var-decl name='pointer_to_slx_completion_text' type-id='a8a1266c' mangled-name='pointer_to_slx_completion_text' visibility='default' elf-symbol-id='pointer_to_slx_completion_text'/>
    <var-decl name='pointer_to_slx_count' type-id='af80883c' mangled-name='pointer_to_slx_count' visibility='default' elf-symbol-id='pointer_to_slx_count'/>
    <var-decl name='pointer_to_slx_count64' type-id='f546f3b7' mangled-name='pointer_to_slx_count64' visibility='default' elf-symbol-id='pointer_to_slx_count64'/>
    <var-decl name='pointer_to_slx_count_below' type-id='65a8f6a9' mangled-name='pointer_to_slx_count_below' visibility='default' elf-symbol-id='pointer_to_slx_count_below'/>
    <var-decl name='pointer_to_slx_cursor_create' type-id='e5956afd' mangled-name='pointer_to_slx_cursor_create' visibility='default' elf-symbol-id='pointer_to_slx_cursor_create'/>
    <var-decl name='pointer_to_slx_cursor_fill_symbols' type-id='bce0a1ff' mangled-name='pointer_to_slx_cursor_fill_symbols' visibility='default' elf-symbol-id='pointer_to_slx_cursor_fill_symbols'/>
    <var-decl name='pointer_to_slx_cursor_fill_text' type-id='1940fef8' mangled-name='pointer_to_slx_cursor_fill_text' visibility='default' elf-symbol-id='pointer_to_slx_cursor_fill_text'/>
    <var-decl name='pointer_to_slx_cursor_next' type-id='05fade0a' mangled-name='pointer_to_slx_cursor_next' visibility='default' elf-symbol-id='pointer_to_slx_cursor_next'/>
    <var-decl name='pointer_to_slx_cursor_seek' type-id='4c5c2650' mangled-name='pointer_to_slx_cursor_seek' visibility='default' elf-symbol-id='pointer_to_slx_cursor_seek'/>
    <var-decl name='pointer_to_slx_cursor_size' type-id='936790b1' mangled-name='pointer_to_slx_cursor_size' visibility='default' elf-symbol-id='pointer_to_slx_cursor_size'/>
    <var-decl name='pointer_to_slx_cursor_stop_at' type-id='4c5c2650' mangled-name='pointer_to_slx_cursor_stop_at' visibility='default' elf-symbol-id='pointer_to_slx_cursor_stop_at'/>
    <var-decl name='pointer_to_slx_dfa_contains' type-id='8cf21ce8' mangled-name='pointer_to_slx_dfa_contains' visibility='default' elf-symbol-id='pointer_to_slx_dfa_contains'/>
    <var-decl name='pointer_to_slx_dfa_count32' type-id='097da1bd' mangled-name='pointer_to_slx_dfa_count32' visibility='default' elf-symbol-id='pointer_to_slx_dfa_count32'/>
    <var-decl name='pointer_to_slx_dfa_count64' type-id='c995a374' mangled-name='pointer_to_slx_dfa_count64' visibility='default' elf-symbol-id='pointer_to_slx_dfa_count64'/>
    <var-decl name='pointer_to_slx_dfa_cursor_create' type-id='c0ebbb4e' mangled-name='pointer_to_slx_dfa_cursor_create' visibility='default' elf-symbol-id='pointer_to_slx_dfa_cursor_create'/>
    <var-decl name='pointer_to_slx_dfa_cursor_next' type-id='82b33dda' mangled-name='pointer_to_slx_dfa_cursor_next' visibility='default' elf-symbol-id='pointer_to_slx_dfa_cursor_next'/>
    <var-decl name='pointer_to_slx_dfa_first_word' type-id='67b40189' mangled-name='pointer_to_slx_dfa_first_word' visibility='default' elf-symbol-id='pointer_to_slx_dfa_first_word'/>
    <var-decl name='pointer_to_slx_dfa_forced' type-id='67b40189' mangled-name='pointer_to_slx_dfa_forced' visibility='default' elf-symbol-id='pointer_to_slx_dfa_forced'/>
    <var-decl name='pointer_to_slx_dfa_max_length' type-id='76bf53ca' mangled-name='pointer_to_slx_dfa_max_length' visibility='default' elf-symbol-id='pointer_to_slx_dfa_max_length'/>
    <var-decl name='pointer_to_slx_dfa_next_bytes' type-id='944ef05e' mangled-name='pointer_to_slx_dfa_next_bytes' visibility='default' elf-symbol-id='pointer_to_slx_dfa_next_bytes'/>
    <var-decl name='pointer_to_slx_dfa_next_word' type-id='67b40189' mangled-name='pointer_to_slx_dfa_next_word' visibility='default' elf-symbol-id='pointer_to_slx_dfa_next_word'/>
    <var-decl name='pointer_to_slx_dfa_open' type-id='008d0933' mangled-name='pointer_to_slx_dfa_open' visibility='default' elf-symbol-id='pointer_to_slx_dfa_open'/>
    <var-decl name='pointer_to_slx_dfa_push' type-id='7101bdc6' mangled-name='pointer_to_slx_dfa_push' visibility='default' elf-symbol-id='pointer_to_slx_dfa_push'/>
    <var-decl name='pointer_to_slx_dfa_push_text' type-id='b1b13980' mangled-name='pointer_to_slx_dfa_push_text' visibility='default' elf-symbol-id='pointer_to_slx_dfa_push_text'/>
    <var-decl name='pointer_to_slx_dfa_rank32' type-id='38f1df6a' mangled-name='pointer_to_slx_dfa_rank32' visibility='default' elf-symbol-id='pointer_to_slx_dfa_rank32'/>
    <var-decl name='pointer_to_slx_dfa_rank64' type-id='90c23a23' mangled-name='pointer_to_slx_dfa_rank64' visibility='default' elf-symbol-id='pointer_to_slx_dfa_rank64'/>
    <var-decl name='pointer_to_slx_dfa_unrank32' type-id='67b40189' mangled-name='pointer_to_slx_dfa_unrank32' visibility='default' elf-symbol-id='pointer_to_slx_dfa_unrank32'/>
    <var-decl name='pointer_to_slx_dfa_unrank64' type-id='67b4018a' mangled-name='pointer_to_slx_dfa_unrank64' visibility='default' elf-symbol-id='pointer_to_slx_dfa_unrank64'/>
    <var-decl name='pointer_to_slx_dfa_verify' type-id='e6d3f1d3' mangled-name='pointer_to_slx_dfa_verify' visibility='default' elf-symbol-id='pointer_to_slx_dfa_verify'/>
    <var-decl name='pointer_to_slx_examples_free' type-id='918c4daf' mangled-name='pointer_to_slx_examples_free' visibility='default' elf-symbol-id='pointer_to_slx_examples_free'/>
    <var-decl name='pointer_to_slx_examples_invalid' type-id='bbfef856' mangled-name='pointer_to_slx_examples_invalid' visibility='default' elf-symbol-id='pointer_to_slx_examples_invalid'/>
    <var-decl name='pointer_to_slx_examples_valid' type-id='bbfef856' mangled-name='pointer_to_slx_examples_valid' visibility='default' elf-symbol-id='pointer_to_slx_examples_valid'/>
    <var-decl name='pointer_to_slx_first_word' type-id='04a21293' mangled-name='pointer_to_slx_first_word' visibility='default' elf-symbol-id='pointer_to_slx_first_word'/>
    <var-decl name='pointer_to_slx_image_open' type-id='4ac3b1dc' mangled-name='pointer_to_slx_image_open' visibility='default' elf-symbol-id='pointer_to_slx_image_open'/>
    <var-decl name='pointer_to_slx_index_create' type-id='30369252' mangled-name='pointer_to_slx_index_create' visibility='default' elf-symbol-id='pointer_to_slx_index_create'/>
    <var-decl name='pointer_to_slx_index_needs' type-id='c1f7db24' mangled-name='pointer_to_slx_index_needs' visibility='default' elf-symbol-id='pointer_to_slx_index_needs'/>
    <var-decl name='pointer_to_slx_index_size' type-id='e3839099' mangled-name='pointer_to_slx_index_size' visibility='default' elf-symbol-id='pointer_to_slx_index_size'/>
    <var-decl name='pointer_to_slx_index_used_size' type-id='e2ad7cf2' mangled-name='pointer_to_slx_index_used_size' visibility='default' elf-symbol-id='pointer_to_slx_index_used_size'/>
    <var-decl name='pointer_to_slx_language_compare' type-id='d927166d' mangled-name='pointer_to_slx_language_compare' visibility='default' elf-symbol-id='pointer_to_slx_language_compare'/>
    <var-decl name='pointer_to_slx_language_complete' type-id='fb15a46e' mangled-name='pointer_to_slx_language_complete' visibility='default' elf-symbol-id='pointer_to_slx_language_complete'/>
    <var-decl name='pointer_to_slx_language_concatenation' type-id='072b371d' mangled-name='pointer_to_slx_language_concatenation' visibility='default' elf-symbol-id='pointer_to_slx_language_concatenation'/>
    <var-decl name='pointer_to_slx_language_contains' type-id='0a579c11' mangled-name='pointer_to_slx_language_contains' visibility='default' elf-symbol-id='pointer_to_slx_language_contains'/>
    <var-decl name='pointer_to_slx_language_describe' type-id='ec6fbf3d' mangled-name='pointer_to_slx_language_describe' visibility='default' elf-symbol-id='pointer_to_slx_language_describe'/>
    <var-decl name='pointer_to_slx_language_difference' type-id='072b371d' mangled-name='pointer_to_slx_language_difference' visibility='default' elf-symbol-id='pointer_to_slx_language_difference'/>
    <var-decl name='pointer_to_slx_language_examples' type-id='9e6b9e9c' mangled-name='pointer_to_slx_language_examples' visibility='default' elf-symbol-id='pointer_to_slx_language_examples'/>
    <var-decl name='pointer_to_slx_language_format' type-id='53d348ef' mangled-name='pointer_to_slx_language_format' visibility='default' elf-symbol-id='pointer_to_slx_language_format'/>
    <var-decl name='pointer_to_slx_language_free' type-id='88b29b04' mangled-name='pointer_to_slx_language_free' visibility='default' elf-symbol-id='pointer_to_slx_language_free'/>
    <var-decl name='pointer_to_slx_language_from_file_bytes' type-id='efe360e5' mangled-name='pointer_to_slx_language_from_file_bytes' visibility='default' elf-symbol-id='pointer_to_slx_language_from_file_bytes'/>
    <var-decl name='pointer_to_slx_language_from_masks' type-id='d8ee51a8' mangled-name='pointer_to_slx_language_from_masks' visibility='default' elf-symbol-id='pointer_to_slx_language_from_masks'/>
    <var-decl name='pointer_to_slx_language_from_matches' type-id='04161c5a' mangled-name='pointer_to_slx_language_from_matches' visibility='default' elf-symbol-id='pointer_to_slx_language_from_matches'/>
    <var-decl name='pointer_to_slx_language_from_pattern' type-id='04161c5a' mangled-name='pointer_to_slx_language_from_pattern' visibility='default' elf-symbol-id='pointer_to_slx_language_from_pattern'/>
    <var-decl name='pointer_to_slx_language_from_test' type-id='710c591f' mangled-name='pointer_to_slx_language_from_test' visibility='default' elf-symbol-id='pointer_to_slx_language_from_test'/>
    <var-decl name='pointer_to_slx_language_from_words' type-id='8bd674e8' mangled-name='pointer_to_slx_language_from_words' visibility='default' elf-symbol-id='pointer_to_slx_language_from_words'/>
    <var-decl name='pointer_to_slx_language_intersection' type-id='072b371d' mangled-name='pointer_to_slx_language_intersection' visibility='default' elf-symbol-id='pointer_to_slx_language_intersection'/>
    <var-decl name='pointer_to_slx_language_parse' type-id='bf378523' mangled-name='pointer_to_slx_language_parse' visibility='default' elf-symbol-id='pointer_to_slx_language_parse'/>
    <var-decl name='pointer_to_slx_language_seek' type-id='05b56c39' mangled-name='pointer_to_slx_language_seek' visibility='default' elf-symbol-id='pointer_to_slx_language_seek'/>
    <var-decl name='pointer_to_slx_language_starting_with' type-id='9871f5df' mangled-name='pointer_to_slx_language_starting_with' visibility='default' elf-symbol-id='pointer_to_slx_language_starting_with'/>
    <var-decl name='pointer_to_slx_language_to_pattern' type-id='e3d03640' mangled-name='pointer_to_slx_language_to_pattern' visibility='default' elf-symbol-id='pointer_to_slx_language_to_pattern'/>
    <var-decl name='pointer_to_slx_language_to_patterns' type-id='e3d03640' mangled-name='pointer_to_slx_language_to_patterns' visibility='default' elf-symbol-id='pointer_to_slx_language_to_patterns'/>
    <var-decl name='pointer_to_slx_language_union' type-id='072b371d' mangled-name='pointer_to_slx_language_union' visibility='default' elf-symbol-id='pointer_to_slx_language_union'/>
    <var-decl name='pointer_to_slx_last_message' type-id='e5f872ed' mangled-name='pointer_to_slx_last_message' visibility='default' elf-symbol-id='pointer_to_slx_last_message'/>
    <var-decl name='pointer_to_slx_last_word' type-id='04a21293' mangled-name='pointer_to_slx_last_word' visibility='default' elf-symbol-id='pointer_to_slx_last_word'/>
    <var-decl name='pointer_to_slx_max_word' type-id='642e8bf1' mangled-name='pointer_to_slx_max_word' visibility='default' elf-symbol-id='pointer_to_slx_max_word'/>
    <var-decl name='pointer_to_slx_min_word' type-id='642e8bf1' mangled-name='pointer_to_slx_min_word' visibility='default' elf-symbol-id='pointer_to_slx_min_word'/>
    <var-decl name='pointer_to_slx_next_word' type-id='642e8bf1' mangled-name='pointer_to_slx_next_word' visibility='default' elf-symbol-id='pointer_to_slx_next_word'/>
    <var-decl name='pointer_to_slx_nfa_create' type-id='44f38acf' mangled-name='pointer_to_slx_nfa_create' visibility='default' elf-symbol-id='pointer_to_slx_nfa_create'/>
    <var-decl name='pointer_to_slx_nfa_size' type-id='7bc23ef1' mangled-name='pointer_to_slx_nfa_size' visibility='default' elf-symbol-id='pointer_to_slx_nfa_size'/>
    <var-decl name='pointer_to_slx_nfa_state_count' type-id='7d06a5dd' mangled-name='pointer_to_slx_nfa_state_count' visibility='default' elf-symbol-id='pointer_to_slx_nfa_state_count'/>
    <var-decl name='pointer_to_slx_patterns_all' type-id='ffd0d4a1' mangled-name='pointer_to_slx_patterns_all' visibility='default' elf-symbol-id='pointer_to_slx_patterns_all'/>
    <var-decl name='pointer_to_slx_patterns_free' type-id='dac9dc07' mangled-name='pointer_to_slx_patterns_free' visibility='default' elf-symbol-id='pointer_to_slx_patterns_free'/>
    <var-decl name='pointer_to_slx_patterns_none' type-id='ffd0d4a1' mangled-name='pointer_to_slx_patterns_none' visibility='default' elf-symbol-id='pointer_to_slx_patterns_none'/>
    <var-decl name='pointer_to_slx_prefix_clear' type-id='9ca209bd' mangled-name='pointer_to_slx_prefix_clear' visibility='default' elf-symbol-id='pointer_to_slx_prefix_clear'/>
    <var-decl name='pointer_to_slx_prefix_completion_after' type-id='1d15fd37' mangled-name='pointer_to_slx_prefix_completion_after' visibility='default' elf-symbol-id='pointer_to_slx_prefix_completion_after'/>
    <var-decl name='pointer_to_slx_prefix_create' type-id='165e391d' mangled-name='pointer_to_slx_prefix_create' visibility='default' elf-symbol-id='pointer_to_slx_prefix_create'/>
    <var-decl name='pointer_to_slx_prefix_first_completion' type-id='1d15fd37' mangled-name='pointer_to_slx_prefix_first_completion' visibility='default' elf-symbol-id='pointer_to_slx_prefix_first_completion'/>
    <var-decl name='pointer_to_slx_prefix_forced' type-id='1d15fd37' mangled-name='pointer_to_slx_prefix_forced' visibility='default' elf-symbol-id='pointer_to_slx_prefix_forced'/>
    <var-decl name='pointer_to_slx_prefix_next_symbols' type-id='0e5c378b' mangled-name='pointer_to_slx_prefix_next_symbols' visibility='default' elf-symbol-id='pointer_to_slx_prefix_next_symbols'/>
    <var-decl name='pointer_to_slx_prefix_push' type-id='273d69bf' mangled-name='pointer_to_slx_prefix_push' visibility='default' elf-symbol-id='pointer_to_slx_prefix_push'/>
    <var-decl name='pointer_to_slx_prefix_seek' type-id='3af0b6c5' mangled-name='pointer_to_slx_prefix_seek' visibility='default' elf-symbol-id='pointer_to_slx_prefix_seek'/>
    <var-decl name='pointer_to_slx_prefix_size' type-id='5c21f561' mangled-name='pointer_to_slx_prefix_size' visibility='default' elf-symbol-id='pointer_to_slx_prefix_size'/>
    <var-decl name='pointer_to_slx_prefix_status' type-id='28a6a894' mangled-name='pointer_to_slx_prefix_status' visibility='default' elf-symbol-id='pointer_to_slx_prefix_status'/>
    <var-decl name='pointer_to_slx_preprocess' type-id='33ca3f81' mangled-name='pointer_to_slx_preprocess' visibility='default' elf-symbol-id='pointer_to_slx_preprocess'/>
    <var-decl name='pointer_to_slx_previous_word' type-id='642e8bf1' mangled-name='pointer_to_slx_previous_word' visibility='default' elf-symbol-id='pointer_to_slx_previous_word'/>
    <var-decl name='pointer_to_slx_rank' type-id='65a8f6a9' mangled-name='pointer_to_slx_rank' visibility='default' elf-symbol-id='pointer_to_slx_rank'/>
    <var-decl name='pointer_to_slx_rank64' type-id='a3ab7516' mangled-name='pointer_to_slx_rank64' visibility='default' elf-symbol-id='pointer_to_slx_rank64'/>
    <var-decl name='pointer_to_slx_sample' type-id='2aa545a3' mangled-name='pointer_to_slx_sample' visibility='default' elf-symbol-id='pointer_to_slx_sample'/>
    <var-decl name='pointer_to_slx_scratch_size' type-id='5c21f561' mangled-name='pointer_to_slx_scratch_size' visibility='default' elf-symbol-id='pointer_to_slx_scratch_size'/>
    <var-decl name='pointer_to_slx_shard' type-id='af80883d' mangled-name='pointer_to_slx_shard' visibility='default' elf-symbol-id='pointer_to_slx_shard'/>
    <var-decl name='pointer_to_slx_split_word' type-id='56f442c9' mangled-name='pointer_to_slx_split_word' visibility='default' elf-symbol-id='pointer_to_slx_split_word'/>
    <var-decl name='pointer_to_slx_status_text' type-id='36b5e028' mangled-name='pointer_to_slx_status_text' visibility='default' elf-symbol-id='pointer_to_slx_status_text'/>
    <var-decl name='pointer_to_slx_tables_extend' type-id='281b437f' mangled-name='pointer_to_slx_tables_extend' visibility='default' elf-symbol-id='pointer_to_slx_tables_extend'/>
    <var-decl name='pointer_to_slx_tables_max_length' type-id='936790b1' mangled-name='pointer_to_slx_tables_max_length' visibility='default' elf-symbol-id='pointer_to_slx_tables_max_length'/>
    <var-decl name='pointer_to_slx_tables_size' type-id='a7e82d89' mangled-name='pointer_to_slx_tables_size' visibility='default' elf-symbol-id='pointer_to_slx_tables_size'/>
    <var-decl name='pointer_to_slx_unrank' type-id='d3a5da42' mangled-name='pointer_to_slx_unrank' visibility='default' elf-symbol-id='pointer_to_slx_unrank'/>
    <var-decl name='pointer_to_slx_unrank64' type-id='6f239104' mangled-name='pointer_to_slx_unrank64' visibility='default' elf-symbol-id='pointer_to_slx_unrank64'/>
    <var-decl name='pointer_to_slx_version' type-id='0838a534' mangled-name='pointer_to_slx_version' visibility='default' elf-symbol-id='pointer_to_slx_version'/>
    <var-decl name='pointer_to_slx_word_after' type-id='42fbc2a5' mangled-name='pointer_to_slx_word_after' visibility='default' elf-symbol-id='pointer_to_slx_word_after'/>
    <var-decl name='pointer_to_slx_word_before' type-id='42fbc2a5' mangled-name='pointer_to_slx_word_before' visibility='default' elf-symbol-id='pointer_to_slx_word_before'/>
    <var-decl name='pointer_to_slx_words_approximate_count' type-id='403c204d' mangled-name='pointer_to_slx_words_approximate_count' visibility='default' elf-symbol-id='pointer_to_slx_words_approximate_count'/>
    <var-decl name='pointer_to_slx_words_compile' type-id='b622aafa' mangled-name='pointer_to_slx_words_compile' visibility='default' elf-symbol-id='pointer_to_slx_words_compile'/>
    <var-decl name='pointer_to_slx_words_count' type-id='c541707b' mangled-name='pointer_to_slx_words_count' visibility='default' elf-symbol-id='pointer_to_slx_words_count'/>
    <var-decl name='pointer_to_slx_words_create' type-id='b5879470' mangled-name='pointer_to_slx_words_create' visibility='default' elf-symbol-id='pointer_to_slx_words_create'/>
    <var-decl name='pointer_to_slx_words_free' type-id='01634ffb' mangled-name='pointer_to_slx_words_free' visibility='default' elf-symbol-id='pointer_to_slx_words_free'/>
    <var-decl name='pointer_to_slx_words_next' type-id='9337e097' mangled-name='pointer_to_slx_words_next' visibility='default' elf-symbol-id='pointer_to_slx_words_next'/>
    <var-decl name='pointer_to_slx_words_next_batch' type-id='e91b66ae' mangled-name='pointer_to_slx_words_next_batch' visibility='default' elf-symbol-id='pointer_to_slx_words_next_batch'/>
    <var-decl name='pointer_to_slx_words_rank' type-id='433ddab2' mangled-name='pointer_to_slx_words_rank' visibility='default' elf-symbol-id='pointer_to_slx_words_rank'/>
    <var-decl name='pointer_to_slx_words_sample' type-id='0561ad38' mangled-name='pointer_to_slx_words_sample' visibility='default' elf-symbol-id='pointer_to_slx_words_sample'/>
    <var-decl name='pointer_to_slx_words_sample_with' type-id='531b4563' mangled-name='pointer_to_slx_words_sample_with' visibility='default' elf-symbol-id='pointer_to_slx_words_sample_with'/>
    <var-decl name='pointer_to_slx_words_text_size' type-id='c541707b' mangled-name='pointer_to_slx_words_text_size' visibility='default' elf-symbol-id='pointer_to_slx_words_text_size'/>
    <var-decl name='pointer_to_slx_words_unrank' type-id='7a1ecdce' mangled-name='pointer_to_slx_words_unrank' visibility='default' elf-symbol-id='pointer_to_slx_words_unrank'/>
    <function-type size-in-bits='64' id='403dbc71'>
      <return type-id='80f4b756'/>
    </function-type>
    <function-type size-in-bits='64' id='cacf0f16'>
      <parameter type-id='cbbcdab4'/>
      <return type-id='80f4b756'/>
    </function-type>
    <function-type size-in-bits='64' id='3bae4b6e'>
      <parameter type-id='13956559'/>
      <parameter type-id='ee21e71c'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='268efafb'/>
      <parameter type-id='b238d0ad'/>
      <parameter type-id='14f2995b'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='47ccdb86'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='268efafb'/>
      <parameter type-id='153004ae'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='595c485e'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='68010969'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='268efafb'/>
      <parameter type-id='b238d0ad'/>
      <parameter type-id='14f2995b'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='9aba7c83'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='fb429006'/>
      <parameter type-id='268efafb'/>
      <parameter type-id='b238d0ad'/>
      <parameter type-id='14f2995b'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='28604850'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='268efafb'/>
      <parameter type-id='b238d0ad'/>
      <parameter type-id='14f2995b'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='efc8fbd7'>
      <parameter type-id='17f55b7f'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='830df52e'>
      <parameter type-id='17f55b7f'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='8d5b1f28'>
      <parameter type-id='17f55b7f'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='90421557'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='e3dffd4f'>
      <parameter type-id='17f55b7f'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='5d6479ae'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='44b71918'>
      <parameter type-id='17f55b7f'/>
      <parameter type-id='90421557'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='7d3cd834'/>
      <parameter type-id='78c01427'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='1e1d28dd'>
      <parameter type-id='17f55b7f'/>
      <parameter type-id='9e5f3cb5'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='78c01427'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='1e1d28de'>
      <parameter type-id='17f55b7f'/>
      <parameter type-id='9c313c2d'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='78c01427'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='6dfb3774'>
      <parameter type-id='17f55b7f'/>
      <parameter type-id='9e5f3cb5'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='90421557'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='9541004c'>
      <parameter type-id='17f55b7f'/>
      <parameter type-id='9e5f3cb5'/>
      <parameter type-id='984f998a'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='fa108631'>
      <parameter type-id='17f55b7f'/>
      <parameter type-id='9e5f3cb5'/>
      <parameter type-id='90421557'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='bf92de02'>
      <parameter type-id='17f55b7f'/>
      <parameter type-id='9e5f3cb5'/>
      <parameter type-id='5d6479ae'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='8cdd6bbc'>
      <parameter type-id='7c55ae9d'/>
      <parameter type-id='91f05910'/>
      <parameter type-id='78c01427'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='89d6e735'>
      <parameter type-id='369bddec'/>
      <parameter type-id='a6798dcc'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='90421557'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='f0e3f4fc'>
      <parameter type-id='369bddec'/>
      <parameter type-id='a6798dcc'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='5d6479ae'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='b3c0da98'>
      <parameter type-id='369bddec'/>
      <parameter type-id='78c01427'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='99cd8f3a'>
      <parameter type-id='369bddec'/>
      <parameter type-id='78c01427'/>
      <parameter type-id='78c01427'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='ac5a7728'>
      <parameter type-id='369bddec'/>
      <parameter type-id='90421557'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='90421557'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='78c01427'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='3738b027'>
      <parameter type-id='369bddec'/>
      <parameter type-id='f29a0f05'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='90421557'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='78c01427'/>
      <parameter type-id='90421557'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='8a160d5a'>
      <parameter type-id='369bddec'/>
      <parameter type-id='9c313c2d'/>
      <parameter type-id='90421557'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='78c01427'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='3a25fde2'>
      <parameter type-id='369bddec'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='90421557'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='3a25fde3'>
      <parameter type-id='369bddec'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='90421557'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='086dd4a3'>
      <parameter type-id='369bddec'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='5d6479ae'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='68798235'>
      <parameter type-id='fb429006'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='66689a6d'>
      <parameter type-id='fb429006'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='78c01427'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='892b8e53'>
      <parameter type-id='fb429006'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='268efafb'/>
      <parameter type-id='b238d0ad'/>
      <parameter type-id='14f2995b'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='08a62884'>
      <parameter type-id='fb429006'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='cd224102'/>
      <parameter type-id='990e3465'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='81e35277'>
      <parameter type-id='fb429006'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='90421557'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='78c01427'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='d7456671'>
      <parameter type-id='fb429006'/>
      <parameter type-id='fb429006'/>
      <parameter type-id='268efafb'/>
      <parameter type-id='b238d0ad'/>
      <parameter type-id='14f2995b'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='5bf8ee91'>
      <parameter type-id='fb429006'/>
      <parameter type-id='fb429006'/>
      <parameter type-id='cd224102'/>
      <parameter type-id='563adb2a'/>
      <parameter type-id='153004ae'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='b47bb9c6'>
      <parameter type-id='fb429006'/>
      <parameter type-id='cd224102'/>
      <parameter type-id='edd9e568'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='1b606cc2'>
      <parameter type-id='fb429006'/>
      <parameter type-id='cd224102'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='83359e24'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='e6d61a1f'>
      <parameter type-id='fb429006'/>
      <parameter type-id='cd224102'/>
      <parameter type-id='1903de34'/>
      <parameter type-id='f29a0f05'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='edd9e568'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='2fc5b65e'>
      <parameter type-id='fb429006'/>
      <parameter type-id='cd224102'/>
      <parameter type-id='1903de34'/>
      <parameter type-id='9c313c2d'/>
      <parameter type-id='edd9e568'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='f84a29db'>
      <parameter type-id='fb429006'/>
      <parameter type-id='a6798dcc'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='78c01427'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='3ce2bcf1'>
      <parameter type-id='fb429006'/>
      <parameter type-id='3f3fd2f4'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='6ccf9b7e'>
      <parameter type-id='fb429006'/>
      <parameter type-id='17234f8e'/>
      <parameter type-id='cd224102'/>
      <parameter type-id='4d758ebc'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='4b16b525'>
      <parameter type-id='caa77975'/>
      <parameter type-id='fd681f37'/>
      <parameter type-id='78c01427'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='3b61ce51'>
      <parameter type-id='caa77975'/>
      <parameter type-id='fd681f37'/>
      <parameter type-id='90421557'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='78c01427'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='822a07ad'>
      <parameter type-id='caa77975'/>
      <parameter type-id='fd681f37'/>
      <parameter type-id='90421557'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='0ff7e797'>
      <parameter type-id='caa77975'/>
      <parameter type-id='fd681f37'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='90421557'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='78c01427'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='4bbe0e5d'>
      <parameter type-id='caa77975'/>
      <parameter type-id='fd681f37'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='78c01427'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='7da49715'>
      <parameter type-id='caa77975'/>
      <parameter type-id='fd681f37'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='90421557'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='c5729e61'>
      <parameter type-id='caa77975'/>
      <parameter type-id='fd681f37'/>
      <parameter type-id='ce753b42'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='7882d3d9'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='49d81c28'>
      <parameter type-id='caa77975'/>
      <parameter type-id='fd681f37'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='bd5e1eb2'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='0948a6e9'>
      <parameter type-id='caa77975'/>
      <parameter type-id='fd681f37'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='56b5735f'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='b12ef682'>
      <parameter type-id='caa77975'/>
      <parameter type-id='a6798dcc'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='3a1e3015'>
      <parameter type-id='caa77975'/>
      <parameter type-id='78c01427'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='4cc647e9'>
      <parameter type-id='caa77975'/>
      <parameter type-id='90421557'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='42fd5c4d'>
      <parameter type-id='caa77975'/>
      <parameter type-id='2acd48d4'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='78c01427'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='b98946a5'>
      <parameter type-id='caa77975'/>
      <parameter type-id='2acd48d4'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='07e8faa7'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='a1e7446b'>
      <parameter type-id='caa77975'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='07e8faa7'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='75e5f92b'>
      <parameter type-id='2ef44b71'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='64a4108d'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='92e1389d'>
      <parameter type-id='a14203f9'/>
      <parameter type-id='472eb409'/>
      <parameter type-id='78c01427'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='56c742c7'>
      <parameter type-id='208509dc'/>
      <parameter type-id='56e14cbe'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='78c01427'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='3144c2ca'>
      <parameter type-id='208509dc'/>
      <parameter type-id='f9d096c3'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='a05a47c6'>
      <parameter type-id='75590d70'/>
      <parameter type-id='bb01adbb'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='6fb65c55'>
      <parameter type-id='75590d70'/>
      <parameter type-id='1bacc1ab'/>
      <parameter type-id='7d3cd834'/>
      <parameter type-id='78c01427'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='9a069170'>
      <parameter type-id='75590d70'/>
      <parameter type-id='563adb2a'/>
      <parameter type-id='90421557'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='86227fda'>
      <parameter type-id='48108d0d'/>
      <parameter type-id='7d3cd834'/>
      <parameter type-id='78c01427'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='6bb8b3a6'>
      <parameter type-id='48108d0d'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='44536645'>
      <parameter type-id='48108d0d'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='7d3cd834'/>
      <parameter type-id='78c01427'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='d133febf'>
      <parameter type-id='48108d0d'/>
      <parameter type-id='ab331c87'/>
      <parameter type-id='78c01427'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='04fb43fd'>
      <parameter type-id='48108d0d'/>
      <parameter type-id='f9d096c3'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='0bc90fc0'>
      <parameter type-id='bcb7e849'/>
      <parameter type-id='f75a6112'/>
      <parameter type-id='78c01427'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='05ce2fb6'>
      <parameter type-id='bcb7e849'/>
      <parameter type-id='45659aea'/>
      <parameter type-id='a6798dcc'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='ae635dd3'>
      <parameter type-id='bcb7e849'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='90421557'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='67a33e95'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='0437fd66'>
      <parameter type-id='bcb7e849'/>
      <parameter type-id='ef4ef23b'/>
      <parameter type-id='b96825af'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='26a90f95'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='67a33e95'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='27f674e1'>
      <parameter type-id='ab6616af'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='52f61e9b'>
      <parameter type-id='ab6616af'/>
      <parameter type-id='90421557'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='78c01427'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='731e0423'>
      <parameter type-id='ab6616af'/>
      <parameter type-id='8f92235e'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='ca403ae1'>
      <parameter type-id='ab6616af'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='78c01427'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='5e7dddcf'>
      <parameter type-id='373d85d2'/>
      <parameter type-id='7d3cd834'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='ce65e52b'>
      <parameter type-id='373d85d2'/>
      <parameter type-id='7d3cd834'/>
      <parameter type-id='78c01427'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='85c1d44c'>
      <parameter type-id='373d85d2'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='7d3cd834'/>
      <parameter type-id='78c01427'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='0cb38e08'>
      <parameter type-id='373d85d2'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='7d3cd834'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='316a6224'>
      <parameter type-id='373d85d2'/>
      <parameter type-id='b96825af'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='7d3cd834'/>
      <parameter type-id='67a33e95'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='b5e80921'>
      <parameter type-id='373d85d2'/>
      <parameter type-id='9c313c2d'/>
      <parameter type-id='7d3cd834'/>
      <parameter type-id='90421557'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='da978cc8'>
      <parameter type-id='373d85d2'/>
      <parameter type-id='dd460fa7'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='63e171df'/>
      <parameter type-id='78c01427'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='e87b44f5'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='78c01427'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='9498ad5f'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='0c3ec6cf'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='05454ca9'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='268efafb'/>
      <parameter type-id='b238d0ad'/>
      <parameter type-id='14f2995b'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='84b80b2a'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='1ef1988e'/>
      <return type-id='cbbcdab4'/>
    </function-type>
    <function-type size-in-bits='64' id='ae2eaa42'>
      <return type-id='8f92235e'/>
    </function-type>
    <function-type size-in-bits='64' id='4bac9b38'>
      <parameter type-id='17f55b7f'/>
      <return type-id='b59d7dce'/>
    </function-type>
    <function-type size-in-bits='64' id='804c0fc6'>
      <parameter type-id='17f55b7f'/>
      <parameter type-id='f458878c'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='7291c1a4'/>
    </function-type>
    <function-type size-in-bits='64' id='a3920284'>
      <parameter type-id='17f55b7f'/>
      <parameter type-id='f458878c'/>
      <parameter type-id='b96825af'/>
      <return type-id='7291c1a4'/>
    </function-type>
    <function-type size-in-bits='64' id='2ea97d28'>
      <parameter type-id='eaa32e2f'/>
      <return type-id='8f92235e'/>
    </function-type>
    <function-type size-in-bits='64' id='1674696d'>
      <parameter type-id='75590d70'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='505d40c6'>
      <parameter type-id='48108d0d'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='94df441b'>
      <parameter type-id='81684fe6'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='36b18602'>
      <parameter type-id='fa404c95'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='aab015a3'>
      <parameter type-id='06a75bfe'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='4ded817f'>
      <parameter type-id='373d85d2'/>
      <return type-id='48b5725f'/>
    </function-type>
  </abi-instr>
</abi-corpus>
